import fs from './fs.go'
import info from './info.go'
import search from './search.go'
import sub from './sub.go'

export default [fs, info, search, sub]
