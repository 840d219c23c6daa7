import type { Env } from '../common/env.ts'
import type { Problem } from '../common/problem.ts'
import { printable, printableOutput, withoutCommands } from '../report/safe-text.ts'
import { plain, terminalProblems, type Paint, type Style } from '../report/terminal.ts'

/** stdout or stderr. */
export interface Output {
  isTerminal: boolean
  columns: number | undefined
  paint: Paint
  /** Takes text that is already printable. */
  write(text: string): void
}

const STYLE_CODES: Record<Style, number> = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 }
const coloured: Paint = (style, text) => `\x1b[${STYLE_CODES[style]}m${text}\x1b[0m`

const ERASE_LINE = '\r\x1b[K'
// A line that wrapped could not be erased.
const unwrapped = (text: string) => `\x1b[?7l${text}\x1b[?7h`

export function wantsColour(isTerminal: boolean, env: Env): boolean {
  if (env.FORCE_COLOR) return !['0', 'false'].includes(env.FORCE_COLOR)
  return isTerminal && !env.NO_COLOR && env.TERM !== 'dumb'
}

function openOutput(stream: NodeJS.WriteStream, env: Env): Output {
  let isBroken = false
  // A release must not stop half-way because its reader left, as `head` does.
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (isBroken) return
    isBroken = true
    if (error.code === 'EPIPE' || stream === process.stderr) return
    process.stderr.write(`Could not write the output: ${error.message}\n`)
    process.exitCode = 1
  })
  return {
    isTerminal: stream.isTTY,
    columns: stream.columns,
    paint: wantsColour(stream.isTTY, env) ? coloured : plain,
    write(text) {
      if (!isBroken) stream.write(env.GITHUB_ACTIONS ? withoutCommands(text) : text)
    },
  }
}

/** Results go to `out`; progress, logs and errors to `err`. */
export class Screen {
  readonly out: Output
  readonly err: Output
  private readonly isLive: boolean
  private currentProgress: string | undefined

  constructor(env: Env) {
    this.out = openOutput(process.stdout, env)
    this.err = openOutput(process.stderr, env)
    this.isLive = this.err.isTerminal && env.TERM !== 'dumb'
  }

  // There is no spinner: redrawing would wipe out a passphrase prompt from ssh or gpg.
  progress(text: string): void {
    if (text === this.currentProgress) return
    this.currentProgress = text
    const line = this.err.paint('dim', `${printable(text)}...`)
    this.err.write(this.isLive ? ERASE_LINE + unwrapped(line) : `${line}\n`)
  }

  log(line: string): void {
    this.clearProgress()
    this.err.write(`${printableOutput(line)}\n`)
  }

  showProblems(problems: readonly Problem[]): void {
    this.err.write(terminalProblems(problems, this.err.paint))
  }

  clearProgress(): void {
    if (this.isLive && this.currentProgress !== undefined) this.err.write(ERASE_LINE)
    this.currentProgress = undefined
  }
}
