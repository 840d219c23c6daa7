import { definePlugin } from '../../../../api/plugin.ts'
import { withResources } from './resources.ts'

const link = (description: string, ...aliases: string[]) => ({ type: 'string', description, aliases }) as const

export default definePlugin({
  name: 'MetaResources',
  summary: "Adds the project's links to the META files.",
  settings: {
    homepage: link('Its home page'),
    license: link("The URL of its licence's text"),
    'bugtracker.web': link('Where to report bugs', 'bugtracker'),
    'bugtracker.mailto': link('An address for bug reports'),
    'repository.url': link('The URL to clone', 'repository'),
    'repository.web': link("The repository's web page"),
    'repository.type': link('Such as git'),
  },
  otherKeys: { type: 'string', description: 'Any other link, such as x_IRC' },
  meta: (_, links) => withResources(links as Record<string, string | undefined>),
})
