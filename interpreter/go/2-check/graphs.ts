/**
 * The strongly connected components of a graph, each after all that it leads to. This is Tarjan's
 * algorithm with a stack of its own, as a chain of calls may be longer than the engine's.
 */
export function stronglyConnected<Vertex>(
  roots: Iterable<Vertex>,
  successorsOf: (vertex: Vertex) => Iterable<Vertex>,
): Vertex[][] {
  const components: Vertex[][] = []
  const unassigned: Vertex[] = []
  /** The place of each vertex in `unassigned`, and Infinity once it has left. */
  const places = new Map<Vertex, number>()
  const path = [{ place: -1, lowest: -1, successors: roots[Symbol.iterator]() }]
  while (path.length) {
    const step = path[path.length - 1]
    const { done, value: vertex } = step.successors.next()
    if (done) {
      path.pop()
      if (!path.length) break
      const parent = path[path.length - 1]
      parent.lowest = Math.min(parent.lowest, step.lowest)
      if (step.lowest < step.place) continue
      const component = unassigned.splice(step.place)
      for (const member of component) places.set(member, Infinity)
      components.push(component)
    } else if (places.has(vertex)) step.lowest = Math.min(step.lowest, places.get(vertex)!)
    else {
      const place = unassigned.push(vertex) - 1
      places.set(vertex, place)
      path.push({ place, lowest: place, successors: successorsOf(vertex)[Symbol.iterator]() })
    }
  }
  return components
}
