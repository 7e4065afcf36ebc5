import { expect, test } from 'vitest'
import { VGNodeType } from 'vugu-js'
import { element, text, walked } from './nodes.js'

test("the node types have Vugu's numbers", () => {
  const names = ['Error', 'Text', 'Document', 'Element', 'Comment', 'Doctype']
  expect(names.map((name) => VGNodeType[`${name}Node`])).toEqual([0, 1, 2, 3, 4, 5])
})

test('appending, inserting and removing keep the links right in both directions', () => {
  const [parent, a, b, c, d] = [element('p'), ...[...'abcd'].map(text)]
  const backwards = (node) => (node ? node.data + backwards(node.prevSibling) : '')
  parent.AppendChild(c)
  parent.InsertBefore(a, c)
  parent.insertBefore(b, c)
  parent.insertBefore(d, null)
  expect([walked(parent).join(''), backwards(parent.lastChild)]).toEqual(['pabcd', 'dcba'])
  for (const child of [b, a, d]) parent.RemoveChild(child)
  expect([walked(parent).join(''), backwards(parent.lastChild)]).toEqual(['pc', 'c'])
  expect([b.parent, b.prevSibling, b.nextSibling, c.parent]).toEqual([null, null, null, parent])
})

test('a node that is attached cannot be inserted, nor a stranger removed', () => {
  const [parent, other] = [element('p', {}, 'a'), element('p')]
  expect(() => other.appendChild(parent.firstChild)).toThrow(/attached/)
  expect(() => other.removeChild(parent.firstChild)).toThrow(/not a child/)
  expect(() => other.insertBefore(text('b'), parent.firstChild)).toThrow(/not a child/)
})

test('walk visits parents first, and stops at an Error, which it returns', () => {
  const [seen, error] = [[], new Error('enough')]
  const tree = element('p', {}, element('b', {}, 'x'), 'y', 'z')
  expect(tree.Walk(({ data }) => seen.push(data) && data === 'y' && error)).toBe(error)
  expect(seen).toEqual(['p', 'b', 'x', 'y'])
})

test('a visitor may add children to the node, or remove it', () => {
  const tree = element('p', {}, element('b'), element('hr'), 'z')
  const seen = []
  tree.walk((node) => {
    seen.push(node.data)
    if (node.data === 'b') node.appendChild(text('x'))
    if (node.data === 'hr') node.parent.removeChild(node)
  })
  expect([seen.join(), walked(tree).join()]).toEqual(['p,b,x,hr,z', 'p,b,x,z'])
})
