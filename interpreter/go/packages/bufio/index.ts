import reader from './reader.go'
import scanner from './scanner.go'
import writer from './writer.go'

export default [reader, writer, scanner]
