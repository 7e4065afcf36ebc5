// The line to the playground. What is posted to a port leaves at once, even if a dialog or a loop
// comes next, and the project's own `message` listeners hear nothing of it.

const { port1: port, port2: playgroundsPort } = new MessageChannel()

export const tell = (type, details) => port.postMessage({ type, ...details })

export function listen(type, listener) {
  port.addEventListener('message', ({ data }) => data.type === type && listener(data))
}

port.start()
parent.postMessage('ready', '*', [playgroundsPort])
