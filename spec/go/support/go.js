import { runMain } from 'vugu-js/go'
import { runWith } from './run-go.js'

export const runGo = (program, host) => runWith(runMain, program, host)

/** The text of a main package. The first of `declarations` is on line 3. */
export const mainPackage = (imports, declarations) =>
  `package main\nimport (${imports.map((path) => `"${path}"`).join('; ')})\n${declarations}\n`
