import { posix } from 'node:path'
import picomatch from 'picomatch/posix.js'

const XML = /^<\?xml\s[^>]{0,100}?encoding\s{0,9}=\s{0,9}["']([\w.:-]{1,40})/
const CODING_LINE = /^(?:[^\n]{0,500}\n)?[ \t]{0,40}#[^\n]{0,200}?coding[:=][ \t]{0,9}([\w.-]{1,40})/
const POD = /^=encoding[ \t]{1,9}([\w.-]{1,40})/m

/** The encoding that a file names for itself. Only its own language's way counts, as a changelog may quote any. */
export function declaredIn(bytes: string, path: string): string | undefined {
  if (/\.(?:py|rb|gemspec)$/i.test(path)) return CODING_LINE.exec(bytes)?.[1]
  return (/\.(?:pm|pl|pod)$/i.test(path) ? POD : XML).exec(bytes)?.[1]
}

/** The `charset` that the `.editorconfig` files above `path` give it. */
export function editorCharset(path: string, read: (path: string) => string | undefined): string | undefined {
  for (let folder = posix.dirname(path); ; folder = posix.dirname(folder)) {
    const inside = posix.relative(`/${folder}`, `/${path}`)
    let [charset, section, isRoot] = ['', '', folder === '.']
    for (const written of read(posix.join(folder, '.editorconfig'))?.split('\n') ?? []) {
      const line = written.trim()
      const [key, value = ''] = line.split('=', 2).map((part) => part.trim().toLowerCase())
      if (line.startsWith('[')) section = line.slice(1, -1)
      else if (key === 'root') isRoot ||= value === 'true'
      else if (key === 'charset' && section && covers(section, inside)) charset = value
    }
    if (charset || isRoot) return charset || undefined
  }
}

function covers(glob: string, path: string): boolean {
  return picomatch(glob.includes('/') ? glob.replace(/^\/(?=.)/, '') : `**/${glob}`, { dot: true })(path)
}
