import { definePlugin } from '../../../../api/plugin.ts'
import { FILES_TO_REWRITE, rewritten } from '../source/files.ts'

export default definePlugin({
  name: 'PodVersion',
  summary: 'Adds a VERSION section below NAME in the POD, in the built copy.',
  settings: { finder: FILES_TO_REWRITE },
  munge: async (context, { finder }) => ({
    edits: await rewritten(context, finder, (text) => withVersionSection(text, context.version)),
  }),
})

function withVersionSection(text: string, version: string): string | undefined {
  const lines = text.split('\n')
  while (lines.at(-1) === '') lines.pop()
  let at = lines.findIndex((line) => line.startsWith('=head1 NAME')) + 1
  if (at === 0 || lines.some((line) => /^=head1 VERSION\b/.test(line))) return undefined
  // Past the blank lines, the abstract, and the blank lines after that.
  for (const isBlank of [true, false, true]) while (at < lines.length && !lines[at]?.trim() === isBlank) at++
  lines.splice(lines[at - 1]?.trim() ? at : at - 1, 0, '', '=head1 VERSION', '', `version ${version}`)
  return `${lines.join('\n')}\n`
}
