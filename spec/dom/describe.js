/** A tree as plain data. Comments, the breaks in text and the order of attributes do not count. */
export function describeChildren(parent) {
  const described = []
  for (const node of (parent.content ?? parent).childNodes) {
    if (node.nodeType === Node.ELEMENT_NODE) {
      const attributes = Object.fromEntries(
        [...node.attributes].map(({ name, value }) => [name, value]).sort(),
      )
      described.push([node.namespaceURI, node.localName, attributes, describeChildren(node)])
    } else if (node.nodeType === Node.TEXT_NODE && node.data) {
      described.push((typeof described.at(-1) === 'string' ? described.pop() : '') + node.data)
    }
  }
  return described
}
