// Calls the bundled library for one request after another. Unlike the command, it can confirm without a terminal.
import { pathToFileURL } from 'node:url'

const library = await import(pathToFileURL(process.argv[2]).href)

process.on('message', async ({ command, options, answer }) => {
  const controller = new AbortController()
  const log = (line) => line === 'interrupt' && controller.abort()
  process.send(await library[command]({ ...options, log, confirm: () => answer, signal: controller.signal }))
})
process.send('ready')
