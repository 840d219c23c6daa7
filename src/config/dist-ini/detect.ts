import type { Files } from '../../common/files.ts'

export const DIST_INI = 'dist.ini'

const PERL_FILE = /\.(pm|pl|pod|PL)$/

/** OpenResty's opm and Raku's mi6 give their own files the same name. */
export function hasDistIni(files: Files): boolean {
  const text = files.read(DIST_INI)
  if (text === undefined || ['META6.json', 'META.info'].some((path) => files.read(path) !== undefined)) return false
  if (/^\s*\[\s*(@[A-Z]|(Git::)?GatherDir\b)/m.test(text)) return true
  return /^\s*\[\s*[@=A-Z]/m.test(text) && files.list().some((path) => PERL_FILE.test(path))
}
