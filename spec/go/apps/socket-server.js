// As much of a WebSocket server as short text messages need (RFC 6455).
import { createHash } from 'node:crypto'
import { createServer } from 'node:http'
import { onTestFinished } from 'vitest'

const HANDSHAKE_SUFFIX = '258EAFA5-E914-47DA-95CA-C5AB0DC85B11'
const TEXT = 0x81
const CLOSE = 0x88

/** Listens on a free loopback port until the end of the test. Messages have under 126 bytes. */
export async function socketServer() {
  const sockets = []
  const received = []
  const server = createServer().on('upgrade', (request, socket) => {
    const accept = createHash('sha1')
      .update(request.headers['sec-websocket-key'] + HANDSHAKE_SUFFIX)
      .digest('base64')
    socket.write(
      'HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\n' +
        `Sec-WebSocket-Accept: ${accept}\r\n\r\n`,
    )
    sockets.push(socket)
    // A tab that closes resets the connection.
    socket.on('error', () => socket.destroy())
    socket.on('data', (frame) => {
      if (frame[0] === CLOSE) return socket.end()
      const mask = frame.subarray(2, 6)
      const payload = frame.subarray(6).map((byte, index) => byte ^ mask[index % 4])
      received.push(payload.toString())
    })
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy()
    server.close()
  })

  const write = (kind, payload) =>
    sockets.at(-1).write(Buffer.concat([Buffer.of(kind, payload.length), payload]))
  return {
    url: `ws://127.0.0.1:${server.address().port}/`,
    received,
    send: (text) => write(TEXT, Buffer.from(text)),
    hangUp: () => write(CLOSE, Buffer.alloc(0)),
  }
}
