import { fail } from '../../common/problem.ts'
import { definePlugin } from '../../api/plugin.ts'
import { filler, TEMPLATE_SETTINGS } from '../templates/data.ts'

export default definePlugin({
  name: 'GenerateFile',
  summary: 'Adds a file whose text stands in the config.',
  settings: {
    filename: { type: 'string', description: "Its path, else the section's name" },
    content: { type: 'list', default: [], verbatim: true, aliases: ['.'], description: 'A line of it' },
    content_is_template: { type: 'boolean', default: false, aliases: ['is_template'], description: 'Fill in its text' },
    name_is_template: { type: 'boolean', default: false, description: 'Fill in its path' },
    ...TEMPLATE_SETTINGS,
  },
  async gather(context, settings, { name }) {
    const { filename = name, content } = settings
    if (filename === 'GenerateFile') fail('config-missing-key', '[GenerateFile] needs filename.', 'Add "filename = …".')
    const filled = async (text: string, isTemplate: boolean) =>
      isTemplate ? (await filler(context, context.files, settings))(text, filename) : text
    const text = await filled(content.map((line) => `${line}\n`).join(''), settings.content_is_template)
    return { add: [{ path: await filled(filename, settings.name_is_template), text }] }
  },
})
