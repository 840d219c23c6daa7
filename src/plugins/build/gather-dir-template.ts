import { definePlugin } from '../../api/plugin.ts'
import { filler, TEMPLATE_SETTINGS } from '../templates/data.ts'
import { gathered } from './gathering.ts'
import { walk, WALK_SETTINGS } from './walk.ts'

export default definePlugin({
  name: 'GatherDir::Template',
  summary: 'Adds the files of a folder to the distribution, each filled in as a template.',
  settings: { ...WALK_SETTINGS, ...TEMPLATE_SETTINGS },
  async gather(context, settings) {
    const fillIn = await filler(context, context.files, settings)
    const add = gathered(walk(context, settings), settings)
    const edits = add.flatMap(({ path, source }) => {
      const text = context.files.read(source)
      return text === undefined || text.includes('\0') ? [] : { path, text: fillIn(text, source) }
    })
    return { add, edits }
  },
})
