import { randomUUID } from 'node:crypto'
import { appendFileSync } from 'node:fs'

function setOutput(name, value) {
  const end = randomUUID()
  appendFileSync(process.env.GITHUB_OUTPUT, `${name}<<${end}\n${value}\n${end}\n`)
}

setOutput('greeting', `Hello, ${process.env.INPUT_WHO}!`)
