import { definePlugin } from '../../../../api/plugin.ts'

const SWITCHES = { author: 'AUTHOR_TESTING', release: 'RELEASE_TESTING', smoke: 'AUTOMATED_TESTING' }
const EXTRA = /^xt\/(author|release|smoke)\/(?=.+\.t$)/

export const movedPath = (path: string) => path.replace(EXTRA, 't/$1-')

export default definePlugin({
  name: 'ExtraTests',
  summary: 'Moves the tests in xt/author, xt/release and xt/smoke to t/, where they skip unless they are asked for.',
  settings: {},
  munge({ dist }) {
    const tests = dist.list().flatMap((from) => {
      const kind = EXTRA.exec(from)?.[1] as keyof typeof SWITCHES | undefined
      const text = kind && dist.read(from)
      return kind && text !== undefined ? { from, to: movedPath(from), text: guarded(text, SWITCHES[kind]) } : []
    })
    return {
      rename: tests.map(({ from, to }) => ({ from, to })),
      edits: tests.map(({ to, text }) => ({ path: to, text })),
    }
  },
})

/** The guard comes before any `use`, as an ordinary user may lack those modules. */
function guarded(text: string, variable: string): string {
  const [shebang = ''] = /^#!.*\r?\n/.exec(text) ?? []
  const guard = `BEGIN { if (!$ENV{${variable}}) { print "1..0 # SKIP set ${variable} to run this test\\n"; exit 0 } }`
  return `${shebang}${guard}${text.includes('\r\n') ? '\r\n' : '\n'}${text.slice(shebang.length)}`
}
