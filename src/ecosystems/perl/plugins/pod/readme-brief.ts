import type { FinishContext } from '../../../../api/build.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { copyrightOf } from '../../../../plugins/build/rights.ts'
import { noticeOf } from '../../notice.ts'
import { parsePerl } from '../source/parse.ts'
import { isCommand, readPod, underHeadings, writePod, type Element } from './elements.ts'
import { sourceOf } from './readme.ts'
import { podIn, render } from './render.ts'
import { titleOf } from './title.ts'

const INSTALLERS = {
  eumm: ['perl Makefile.PL', 'make', 'make test', 'make install'],
  mb: ['perl Build.PL', './Build', './Build test', './Build install'],
}

export default definePlugin({
  name: 'Readme::Brief',
  summary: "Adds a short README: the main module's description, how to install it, and its copyright.",
  settings: {
    source_file: { type: 'string', description: 'The file with the POD; by default the main module' },
    description_label: { type: 'string', default: 'DESCRIPTION', description: 'The section to take' },
    installer: {
      type: 'list',
      choices: ['eumm', 'mb'],
      aliases: ['installers'],
      description: 'The installers to tell of; else the one that there is',
    },
  },
  gather(_, { source_file, description_label, installer }) {
    async function make(context: FinishContext) {
      const text = context.dist.read(await sourceOf(context, source_file)) ?? ''
      const sections = underHeadings(readPod(podIn(text))).filter((each) => isCommand(each, 'head1'))
      const described = sections.filter(({ content }) => content.toUpperCase() === description_label.toUpperCase())
      const legal = sections.filter(({ content }) => /COPYRIGHT|LICEN[CS]E/i.test(content))
      const parts = [
        titleOf(parsePerl(text)).name ?? context.name.replaceAll('-', '::'),
        await asText(
          context,
          described.flatMap(({ children = [] }) => children),
        ),
        'INSTALLATION',
        'In this folder, run "cpanm ." or "cpan .". To install it by hand, run:',
        (installer ?? [context.dist.about('Makefile.PL') ? 'eumm' : 'mb'])
          .map((each) => `  ${INSTALLERS[each].join('\n  ')}`)
          .join('\n\nor\n\n'),
        (await asText(context, legal)) || ownNotice(context),
      ]
      return `${parts.filter(Boolean).join('\n\n')}\n`
    }
    return { add: [{ path: 'README', make }] }
  },
})

async function asText(context: FinishContext, elements: readonly Element[]): Promise<string> {
  if (elements.length === 0) return ''
  return (await render(context, `=pod\n\n${writePod(elements)}`, 'loose')).replace(/^ {4}/gm, '').trimEnd()
}

function ownNotice(context: FinishContext): string {
  const [{ holder, year }, { license }] = [copyrightOf(context), context.metadata]
  return license && holder ? `COPYRIGHT AND LICENSE\n\n${noticeOf(license, holder, year)}` : ''
}
