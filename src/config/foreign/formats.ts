// Other tools' templates, commands and patterns, in nextcut's spelling.
import { escapeRegExp } from '../../common/words.ts'
import { checkPattern } from '../../plugins/shared-settings.ts'

/** How a tool writes a placeholder, with its name as a group, and nextcut's code for each name. */
export interface Dialect {
  placeholder: RegExp
  codes: Readonly<Record<string, string>>
  /** For a placeholder that takes an argument. */
  otherwise?: (name: string) => string | undefined
}

export const LODASH_PLACEHOLDER = /\$\{([^}]*)\}|<%=?([^]*?)%>/g

/** Undefined where a placeholder has no equal. `literal` spells the text between them. */
export function fillIn(
  template: string,
  { placeholder, codes, otherwise }: Dialect,
  literal: (text: string) => string,
  code = (text: string) => text,
): string | undefined {
  let result = ''
  let at = 0
  for (const { 0: whole, index, ...groups } of template.matchAll(placeholder)) {
    const name = [groups[1], groups[2]].find((group) => group !== undefined)?.trim() ?? ''
    const found = Object.hasOwn(codes, name) ? codes[name] : otherwise?.(name)
    if (found === undefined) return undefined
    result += literal(template.slice(at, index)) + code(found)
    at = index + whole.length
  }
  return result + literal(template.slice(at))
}

export const escapeCodes = (text: string) => text.replaceAll('%', '%%').replace(/\r?\n/g, '%n')

/** As a format with `%v` and the like. */
export function formatFrom(template: string | undefined, dialect: Dialect): string | undefined {
  return template === undefined ? undefined : fillIn(template.trim(), dialect, escapeCodes)
}

const VARIABLES: Readonly<Record<string, string>> = { v: 'VERSION', p: 'PREVIOUS_VERSION', N: 'NAME', T: 'TAG' }

/** As one line for the shell, with variables for the placeholders. Undefined where that would change its meaning. */
export function commandFrom(template: string, dialect?: Dialect): string | undefined {
  const lines = template
    .replace(/\\\r?\n\s*/g, ' ')
    .trim()
    .split(/\s*\n\s*/)
  const isCompound = (line: string) => /^(?:#|if |for |while |case )|<<|[{(|&;]$| #/.test(line)
  const isBalanced = (line: string) => !/['"]/.test(line.replace(/'[^']*'|"(?:[^"\\]|\\.)*"/g, ''))
  if (lines.length > 1 && lines.some((line) => isCompound(line) || !isBalanced(line))) return undefined
  const line = lines.join(' && ')
  if (!dialect) return line

  let quote = ''
  const literal = (text: string) => {
    for (const [mark] of text.matchAll(/\\.|['"]/g)) if (mark.length === 1) quote = quote === mark ? '' : quote || mark
    return text
  }
  const variable = (code: string) => {
    const name = `\${NEXTCUT_${VARIABLES[code.slice(1)] ?? ''}}`
    return quote === "'" ? `'"${name}"'` : name
  }
  const known = Object.entries(dialect.codes).filter(([, code]) => Object.hasOwn(VARIABLES, code.slice(1)))
  return fillIn(line, { placeholder: dialect.placeholder, codes: Object.fromEntries(known) }, literal, variable)
}

/** A regular expression of Python or Rust, for JavaScript. Undefined where it has no equal. */
export function patternFrom(written: string): string | undefined {
  const pattern = written
    .replace(/^\(\?m\)/, '')
    .replace(/\(\?P=(\w+)\)/g, '\\k<$1>')
    .replaceAll('(?P<', '(?<')
    .replace(/\r?\n/g, '\\n')
  return /(?<!\\)\\[AZzpP]|\[\[:/.test(pattern) || checkPattern(pattern) ? undefined : keepEnds(pattern)
}

export const literalPattern = (text: string) => keepEnds(escapeRegExp(text).replace(/\r?\n/g, '\\r?\\n'))

/** INI would lose a space at either end. */
const keepEnds = (pattern: string) => pattern.replace(/^ |\\? $/g, '[ ]')
