import { Problems, type Place } from '../../common/problem.ts'
import { explain, type Explained } from '../../config/explain.ts'
import { printable } from '../../report/safe-text.ts'
import { answer } from '../answer.ts'
import { detect } from '../inspect.ts'
import type { Invocation } from '../invocation.ts'

export async function pluginsCommand(invocation: Invocation): Promise<number> {
  const problems = new Problems()
  const { config, detected } = await detect(invocation.request, problems)
  const explained = explain(config, detected.options)
  const { paint } = invocation.screen.out
  const aside = (words: (string | false | undefined)[]) =>
    paint('dim', `  (${printable(words.filter(Boolean).join(', '))})`)
  const settingLines = (settings: readonly Explained[]) =>
    settings.flatMap((setting) => {
      const origin = aside([setting.from !== 'config' && ORIGINS[setting.from], placeText(setting)])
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
      const origin = [
        bundles.length > 0 && `from ${bundles.join(' > ')}`,
        placeText(section) ?? 'implied',
        skipped && 'skipped',
      ]
      return [
        '',
        paint('bold', printable(`[${plugin}${name === plugin ? '' : ` / ${name}`}]`)) + aside(origin),
        ...settingLines(settings),
        ...commands.map((command) => `  ${printable(`nextcut ${command.name}  ${command.description}`).trimEnd()}`),
      ]
    }),
  ]
  return answer(invocation, problems.all, explained, `${lines.join('\n')}\n`)
}

const ORIGINS = { option: 'given for this run', bundle: 'set by the bundle', detected: 'detected', default: 'default' }

function placeText({ file, line }: Place): string | undefined {
  return file && (line === undefined ? file : `${file}:${line}`)
}
