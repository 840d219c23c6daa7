import { fail } from './problem.ts'
import { listed } from './words.ts'

const CODE = /%(-?\d{1,3})?(?:\.(\d{1,3}))?(?:\{([^{}]*)\})?([^]?)/g

/** Fills in `%v`, `%-9v` (padded), `%.7v` (cut), `%{argument}d` and `%%`. What a code gives is not read again. */
export function expandCodes(format: string, codes: Record<string, (argument?: string) => string>): string {
  return format.replace(CODE, (written, width?: string, most?: string, argument?: string, letter: string = '') => {
    if (written === '%%') return '%'
    const code = codes[letter]
    if (!code) {
      const known = Object.keys(codes).map((name) => `%${name}`)
      const help = `Use ${listed(known, 'or')}, and %% for a percent sign.`
      fail('config-bad-format', `The format "${format}" has the unknown code "${written}".`, help)
    }
    const text = code(argument).slice(0, most === undefined ? undefined : Number(most))
    const columns = Number(width ?? 0)
    return columns < 0 ? text.padEnd(-columns) : text.padStart(columns)
  })
}
