// Two gems with one version, of which widget needs widget_core, by trusted publishing.
import { gemFiles, startRubyGems } from '../../support/rubygems.js'

export default async function rubygems() {
  const service = await startRubyGems()
  service.trusted = ['widget', 'widget_core']
  return {
    service,
    files: {
      ...gemFiles('widget', '1.2.3', 'spec.add_dependency "widget_core", Widget::VERSION'),
      ...gemFiles('widget_core', '1.2.3'),
      'nextcut.ini': 'publish = rubygems\n',
    },
    env: service.identityEnv,
    reset: () => void service.pushes.splice(0),
    held: service.versions,
    whole: ['widget_core-1.3.0', 'widget-1.3.0'],
    mustHave: [/^registry POST \/api\/v1\/gems#2/, /^registry POST .*exchange_token/],
  }
}
