// Reads a step's output and its files as GitHub's runner does.

const LEVELS = ['error', 'warning', 'notice']
const REFUSED = ['set-env', 'add-path']
const COMMANDS = [
  ...LEVELS,
  ...REFUSED,
  ...'set-output save-state add-mask add-matcher remove-matcher debug group endgroup echo stop-commands'.split(' '),
]
const ESCAPES = { '%0D': '\r', '%0A': '\n', '%25': '%', '%3A': ':', '%2C': ',', '%3B': ';', '%5D': ']' }

const SYNTAXES = [
  { open: '::', close: '::', between: ',', inMessage: /%(0D|0A|25)/g, inProperty: /%(0D|0A|25|3A|2C)/g, atStart: true },
  { open: '##[', close: ']', between: ';', inMessage: /%(0D|0A|25|3B|5D)/g, inProperty: /%(0D|0A|25|3B|5D)/g },
]

/** `log` is what a reader of the job sees, but unmasked, so that a test can catch a leaked secret. */
export function readLog(lines) {
  const step = { commands: [], annotations: [], masks: [], outputs: {}, failed: false }
  const shown = []
  let resume
  for (const line of lines) {
    const names = resume === undefined ? COMMANDS : [resume]
    const command = SYNTAXES.map((syntax) => parse(line, syntax)).find((found) => names.includes(found?.name))
    if (!command) shown.push(line)
    else if (resume !== undefined) resume = undefined
    else {
      const { name, properties, message } = command
      step.commands.push(command)
      if (REFUSED.includes(name)) step.failed = true
      if (name === 'add-mask') step.masks.push(message)
      if (name === 'set-output') step.outputs[properties.name] = message
      if (name === 'group' || LEVELS.includes(name)) shown.push(message)
      if (LEVELS.includes(name) && step.annotations.filter(({ level }) => level === name).length < 10) {
        step.annotations.push({ ...properties, level: name, message: message.slice(0, 4096) })
      }
      if (name === 'stop-commands') {
        if (['', 'pause-logging', ...COMMANDS].includes(message.toLowerCase())) step.failed = true
        else resume = message.toLowerCase()
      }
    }
  }
  return { ...step, log: shown.join('\n') }
}

function parse(line, { open, close, between, inMessage, inProperty, atStart }) {
  const start = line.indexOf(open)
  const end = line.indexOf(close, start + open.length)
  if (start < 0 || end < 0 || (atStart && line.slice(0, start).trim())) return undefined
  const unescape = (text, pattern) => text.replace(pattern, (code) => ESCAPES[code])
  const [name, list] = splitOnce(line.slice(start + open.length, end), ' ')
  const pairs = list
    .trim()
    .split(between)
    .map((pair) => splitOnce(pair, '='))
    .filter(([, value]) => value)
  return {
    name: name.toLowerCase(),
    properties: Object.fromEntries(pairs.map(([key, value]) => [key, unescape(value, inProperty)])),
    message: unescape(line.slice(end + close.length), inMessage),
  }
}

function splitOnce(text, separator) {
  const at = text.indexOf(separator)
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + separator.length)]
}

/** Reads GITHUB_OUTPUT: `name=value` lines and `name<<DELIMITER` blocks. */
export function readOutputs(text) {
  const outputs = {}
  const lines = text.split(process.platform === 'win32' ? /\r?\n/ : '\n')
  for (let at = 0; at < lines.length; at++) {
    if (!lines[at]) continue
    const separator = /=|<</.exec(lines[at])?.[0]
    if (!separator) throw new Error(`Invalid format '${lines[at]}' in GITHUB_OUTPUT.`)
    const [name, rest] = splitOnce(lines[at], separator)
    const end = separator === '=' ? at : lines.indexOf(rest, at + 1)
    if (end < 0) throw new Error(`Matching delimiter not found '${rest}' in GITHUB_OUTPUT.`)
    outputs[name] = separator === '=' ? rest : lines.slice(at + 1, end).join('\n')
    at = end
  }
  return outputs
}
