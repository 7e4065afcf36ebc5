import { expect, test } from 'vitest'
import { isBuilt } from '../../../interpreter/go/1-parse/build-constraints.ts'

test.each([
  ['main.go', true],
  ['main_wasm.go', true],
  ['ui/name_gen_js_wasm.go', true],
  ['linux.go', true],
  ['my_list.go', true],
  ['main_linux.go', false],
  ['main_amd64.go', false],
  ['main_wasip1_wasm.go', false],
  ['main_test.go', false],
  ['ui/_draft.go', false],
  ['.hidden.go', false],
])('%s is built: %s', (name, expected) => {
  expect(isBuilt(name, 'package main')).toBe(expected)
})

test.each([
  ['//go:build js && wasm\n\n', true],
  ['//go:build ignore\n', false],
  ['//go:build !wasm\n\n', false],
  ['//go:build linux || js && !tinygo\n\n', true],
  ['//go:build !(linux || js) && wasm\n\n', false],
  ['//go:build go1.18 && !go1.24\n\n', true],
  ['/* Licence */\n\n//go:build ignore\n\n', false],
  ['//go:build wasm\n// +build ignore\n\n', true],
  ['// +build ignore\r\n\r\n', false],
  ['//+build linux js,wasm\n\n', true],
  ['// +build js,!wasm\n\n', false],
  ['// +build js\n// +build dev\n\n', false],
  ['// +build ignore\n', true],
  ['package main\n//go:build ignore\n\n', true],
])('a file that begins %j is built: %s', (header, expected) => {
  expect(isBuilt('main.go', `${header}package main\n`)).toBe(expected)
})
