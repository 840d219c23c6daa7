import { OPTIONS } from '../../api/options.ts'
import { definePlugin } from '../../api/plugin.ts'
import { CODES, expandMessage } from './message-codes.ts'

export default definePlugin({
  name: 'Git::Tag',
  summary: 'Makes an annotated tag that holds the notes and a record of the release.',
  settings: {
    tag_format: { type: 'string', check: OPTIONS['tag-format'].check, description: 'As the tag-format option' },
    tag_message: { type: 'string', description: `The start of the message, else the tag's name: ${CODES}` },
    signed: { type: 'boolean', default: false, description: "Sign the tag with the key in git's config" },
  },
  describe: (_, settings) => ({ tagFormat: settings.tag_format }),
  tag: (context, { tag_message, signed }) => ({
    message: tag_message === undefined ? context.tag : expandMessage(tag_message, context),
    signed,
  }),
})
