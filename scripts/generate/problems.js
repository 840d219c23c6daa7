import { readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { PROBLEM_CODES } from './problem-codes.js'
import { code, table } from './table.js'

const SOURCE = resolve(import.meta.dirname, '../../src')
/** The first argument of a call that makes a problem, which may choose between two codes. */
const CALL = /\b(?:error|warning|notice|fail|make|mistake)\)?\(\s*(?:\w+ \? '([a-z-]+)' : )?'([a-z-]+)',/g

function codesInSource() {
  const files = readdirSync(SOURCE, { recursive: true }).filter((file) => file.endsWith('.ts'))
  const calls = files.flatMap((file) => [...readFileSync(resolve(SOURCE, file), 'utf8').matchAll(CALL)])
  return new Set(calls.flatMap(([, ...codes]) => codes.filter(Boolean)))
}

export function problemTables() {
  const used = codesInSource()
  const listed = new Set(Object.values(PROBLEM_CODES).flatMap(Object.keys))
  const odd = [...used, ...listed].filter((each) => used.has(each) !== listed.has(each))
  if (odd.length > 0)
    throw new Error(`The source and scripts/generate/problem-codes.js disagree on: ${odd.join(', ')}.`)
  return Object.entries(PROBLEM_CODES)
    .map(([topic, codes]) => {
      const rows = Object.entries(codes).map(([name, cells]) => [code(name), ...cells])
      return `## ${topic}\n\n${table(['Code', 'Meaning', 'Remedy'], rows)}`
    })
    .join('\n\n')
}
