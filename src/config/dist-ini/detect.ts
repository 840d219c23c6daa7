import type { Files } from '../../common/files.ts'

const PERL_FILE = /\.(pm|pl|pod|PL)$/

/** OpenResty's opm and Raku's mi6 give their own files the same name. */
export function isDistIni(text: string, files: Files): boolean {
  if (['META6.json', 'META.info'].some((path) => files.read(path) !== undefined)) return false
  if (/^\s*\[\s*(@[A-Z]|(Git::)?GatherDir\b)/m.test(text)) return true
  return /^\s*\[\s*[@=A-Z]/m.test(text) && files.list().some((path) => PERL_FILE.test(path))
}
