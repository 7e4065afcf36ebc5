import { expect, test } from 'vitest'
import { loadFmt } from './fmt.js'

const fmt = await loadFmt()

test.each([
  ['%d|%5d|%-5d|%05d|%+d', [1, 2, 3, -4, 5], '1|    2|3    |-0004|+5'],
  ['%d %d', [2.9, 12345678901234567890n], '2 12345678901234567890'],
  ['%x %X %#x %o %b %02x', [255, 255, 255, 8, 5, 10], 'ff FF 0xff 10 101 0a'],
  ['%f %.2f %8.3f %.f', [1.5, 3.14159, -2, 7.2], '1.500000 3.14   -2.000 7'],
  ['%e %.1E %g', [1234.5, 0.00012, 0.5], '1.234500e+03 1.2E-04 0.5'],
  ['%s|%5s|%-5s|%.2s', ['a', 'b', 'c', '😀é!'], 'a|    b|c    |😀é'],
  ['%q %c %x', ['a"b', 0x1f600, 'hé'], '"a\\"b" 😀 68c3a9'],
  ['%t %v %v %v', [true, 1.5, 'a', null], 'true 1.5 a <nil>'],
  ['%v %v', [[1, ['a']], new Map([['k', 1]])], '[1 [a]] map[k:1]'],
  ['%v %+v', [{ a: 1, b: 2 }, { a: 1 }], '{1 2} {a:1}'],
  ['%v %s', [new Error('no'), { String: () => 'mine' }], 'no mine'],
  ['%T %T', [1, new Date()], 'number Date'],
  ['100%% %s', ['%d'], '100% %d'],
  ['%d %s %', ['a'], '%!d(string=a) %!s(MISSING) %!(NOVERB)'],
])('Sprintf formats %s', (format, values, text) => {
  expect(fmt.Sprintf(format, ...values)).toBe(text)
})

test('Sprint puts a space between two values when neither is a string', () => {
  expect(fmt.Sprint(1, 2, 'a', 3, null)).toBe('1 2a3 <nil>')
})

test('a value that holds itself is cut short', () => {
  const list = []
  list.push(list)
  expect(fmt.Sprint(list)).toBe('[[[[[[…]]]]]]')
})
