import { definePlugin } from '../../api/plugin.ts'
import { copyrightOf } from './rights.ts'

export default definePlugin({
  name: 'Readme',
  summary: 'Adds a short README with the name, version, abstract and copyright.',
  settings: {},
  gather(context) {
    const { name, version, metadata } = context
    const { holder, year } = copyrightOf(context)
    const paragraphs = [
      `${name} ${version}`,
      metadata.abstract,
      holder && `Copyright (c) ${year} ${holder}`,
      metadata.license && `Licence: ${metadata.license}`,
    ]
    return { add: [{ path: 'README', text: `${paragraphs.filter(Boolean).join('\n\n')}\n` }] }
  },
})
