import type { Files } from '../../../../common/files.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { factsOf, withoutEscapes } from '../source/facts.ts'
import { flag } from '../source/files.ts'
import { mainModuleOf } from './main-module.ts'

const LEGAL = 'licen[cs]e|licensing|copyright|legal'
const AUTHOR = new RegExp(
  String.raw`=head\d\s+(?:authors?\b\s*(.*)|(?:${LEGAL})\b[^]*?copyright[^]*?\d{3}[\d.]+\s*(?:by\b)?\s*(.*))`,
  'i',
)
const YEARS = new RegExp(String.raw`=head\d\s+(?:${LEGAL}|authors?)\b[^]*?copyright[^]*?([\d-]+)`, 'i')

/** What the POD of a module, or of the .pod file beside it, says. Nothing, where it names no licence. */
export function rightsIn(files: Files, module: string | undefined) {
  const text = (module && (files.read(module.replace(/\.pm$/, '.pod')) ?? files.read(module))) ?? ''
  const { license } = factsOf(text)
  const [, author, holder = author] = AUTHOR.exec(text) ?? []
  return license && { license, holder: holder ? withoutEscapes(holder) : undefined, year: YEARS.exec(text)?.[1] }
}

export default definePlugin({
  name: 'LicenseFromModule',
  summary: "Takes the licence, the copyright holder and the years from the main module's POD.",
  settings: {
    source_file: { type: 'string', description: 'Another file to read' },
    override_author: flag('In a dist.ini, name that holder as the author, and not [%User]'),
  },
  describe(context, { source_file = mainModuleOf(context) }) {
    const { license, holder, year } = rightsIn(context.files, source_file) || {}
    return license ? { metadata: { license, copyrightHolder: holder, copyrightYear: year } } : {}
  },
})
