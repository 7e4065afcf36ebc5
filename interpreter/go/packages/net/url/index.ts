import escapes from './escapes.go'
import parse from './parse.go'
import query from './query.go'
import url from './url.go'

export default [url, parse, escapes, query]
