import { explain, type Explained } from '../../config/explain.ts'
import { printable } from '../../report/safe-text.ts'
import { placeOf } from '../../report/wording.ts'
import { detect } from '../inspect.ts'
import type { Invocation } from '../invocation.ts'

export async function pluginsCommand({ request, screen, answer }: Invocation): Promise<number> {
  const { config, detected, problems } = await detect(request)
  const explained = explain(config, detected.options)
  const { paint } = screen.out
  const aside = (words: (string | false | undefined)[]) =>
    paint('dim', `  (${printable(words.filter(Boolean).join(', '))})`)
  const settingLines = (settings: readonly Explained[]) =>
    settings.flatMap((setting) => {
      const origin = aside([setting.from !== 'config' && ORIGINS[setting.from], placeOf(setting)])
      return [setting.value].flat().map((value) => `  ${printable(`${setting.key} = ${String(value)}`)}${origin}`)
    })

  const phases = explained.phases.filter(({ sections }) => sections.length > 0)
  const lines = [
    paint('bold', 'Phases'),
    ...phases.map(({ phase, sections }) => `  ${phase.padEnd(15)}${printable(sections.join(', '))}`),
    '',
    paint('bold', 'Root section'),
    ...settingLines(explained.root),
    ...explained.sections.flatMap((section) => {
      const { name, plugin, bundles, skipped, settings, commands } = section
      const from = bundles.length > 0 && `from ${bundles.join(' > ')}`
      const origin = [from, placeOf(section) ?? 'implied', skipped && 'skipped']
      return [
        '',
        paint('bold', printable(`[${plugin}${name === plugin ? '' : ` / ${name}`}]`)) + aside(origin),
        ...settingLines(settings),
        ...commands.map((command) => `  ${printable(`nextcut ${command.name}  ${command.description}`).trimEnd()}`),
      ]
    }),
  ]
  return answer(problems, explained, lines)
}

const ORIGINS = { option: 'given for this run', bundle: 'set by the bundle', detected: 'detected', default: 'default' }
