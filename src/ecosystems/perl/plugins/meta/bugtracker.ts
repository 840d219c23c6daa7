import { definePlugin } from '../../../../api/plugin.ts'
import { withResources } from './resources.ts'

const RT = 'http://rt.cpan.org/'

export default definePlugin({
  name: 'Bugtracker',
  summary: "Names the bug tracker in the META files. %s is the distribution's name; %l in lower case, %U in upper.",
  settings: {
    web: { type: 'string', default: `${RT}Public/Dist/Display.html?Name=%s`, description: 'Its web page' },
    mailto: { type: 'string', description: "Its address; for CPAN's own tracker, the usual one" },
  },
  meta({ name }, { web, mailto = web.startsWith(RT) ? 'bug-%l at rt.cpan.org' : undefined }) {
    const codes: Partial<Record<string, string>> = { s: name, l: name.toLowerCase(), U: name.toUpperCase(), '%': '%' }
    const filled = (text?: string) => text?.replace(/%(.)/g, (all, code: string) => codes[code] ?? all)
    return withResources({ 'bugtracker.web': filled(web), 'bugtracker.mailto': filled(mailto) })
  },
})
