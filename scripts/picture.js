// Redraws docs/plan.svg from what `nextcut plan` prints for the sample. The first argument may name another cli.js.
import { writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { inSample } from './sample.js'

const cli = resolve(process.argv[2] ?? join(import.meta.dirname, '../dist/cli.js'))
const COLOURS = { 31: '#ff7b72', 32: '#7ee787', 33: '#e3b341', 36: '#79c0ff' }
const [WIDTH, LINE_HEIGHT, MARGIN] = [640, 18, 20]

function drawLine(line, index) {
  let [colour, isBold] = [undefined, false]
  const spans = line.split('\x1b[').map((part, at) => {
    const code = at > 0 ? Number.parseInt(part) : undefined
    if (code === 1 || code === 22) isBold = code === 1
    if (code >= 30) colour = COLOURS[code]
    const text = part.slice(at > 0 ? part.indexOf('m') + 1 : 0).replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    return text && `<tspan${colour ? ` fill="${colour}"` : ''}${isBold ? ' font-weight="bold"' : ''}>${text}</tspan>`
  })
  return `<text x="${MARGIN}" y="${MARGIN + 12 + index * LINE_HEIGHT}" xml:space="preserve">${spans.join('')}</text>`
}

inSample((run) => {
  const printed = run(process.execPath, [cli, 'plan', '--date=2026-03-31'], 'pipe', { FORCE_COLOR: '1', NO_COLOR: '' })
  const lines = ['$ nextcut plan', ...printed.trimEnd().split('\n')]
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${lines.length * LINE_HEIGHT + 2 * MARGIN}" font-family="ui-monospace, Menlo, Consolas, monospace" font-size="13" fill="#e6edf3">`,
    '<rect width="100%" height="100%" rx="8" fill="#0d1117"/>',
    ...lines.map(drawLine),
    '</svg>\n',
  ]
  writeFileSync(join(import.meta.dirname, '../docs/plan.svg'), svg.join('\n'))
})
