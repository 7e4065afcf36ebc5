import { parentPort } from 'node:worker_threads'
import { runMain } from '../../../dist/go.js'
import { runWith } from '../support/run-go.js'

Error.stackTraceLimit = 100

parentPort.on('message', async ({ files, host }) => {
  try {
    const { code, stdout, output } = await runWith(runMain, files, host)
    parentPort.postMessage({ code, stdout, output })
  } catch (thrown) {
    parentPort.postMessage({
      code: 1,
      output: thrown.name === 'VuguError' ? `${thrown}` : thrown.stack,
    })
  }
})
