import { fail } from '../../common/problem.ts'
import { definePlugin } from '../../api/plugin.ts'
import { licenseText } from './license-text.ts'
import { copyrightOf } from './rights.ts'

export default definePlugin({
  name: 'License',
  summary: "Adds the licence's text. The root key license names it by its SPDX id, or as Perl does.",
  settings: { filename: { type: 'string', default: 'LICENSE', description: 'Its path' } },
  async gather(context, { filename }) {
    const { license } = context.metadata
    const { holder, year } = copyrightOf(context)
    if (!license)
      fail('config-missing-key', '[License] needs the root key license.', 'Add "license = MIT" or the like.')
    if (!holder) fail('config-missing-key', '[License] needs the root key copyright_holder or author.', 'Add one.')

    return { add: [{ path: filename, text: await licenseText(license, `${year} ${holder}`) }] }
  },
})
