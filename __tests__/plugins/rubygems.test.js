// What a plan says of gems. It starts no Ruby, and asks no server.
import { gemFiles } from '../support/rubygems.js'
import { errorCodes, nextcut, widget } from '../support/widget.js'
import { touch, workspace } from '../support/workspace.js'

const within = (folder, files) => Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text])

test.each([
  ['', 'widget 1.3.0'],
  ['gemspec = **/*.gemspec\ngemspec = !spec/**', 'gear 1.3.0 and widget 1.3.0'],
])('with %j, the plan publishes %s', async (config, specs) => {
  const others = [...within('gear', gemFiles('gear', '1.2.3')), ...within('spec', gemFiles('dummy', '0.0.1'))]
  const files = { ...gemFiles('widget', '1.2.3'), ...Object.fromEntries(others) }
  const project = await widget({ files: { ...files, 'nextcut.ini': `[RubyGems::Publish]\n${config}\n` } })
  const plan = await nextcut(project, 'plan')
  expect([errorCodes(plan), plan.steps.at(-1)]).toEqual([[], `Publish ${specs} with gem push`])
})

test('a gem that the release does not stamp is refused', async () => {
  const files = { ...gemFiles('widget', '1.2.3'), ...gemFiles('gear', '0.4.0'), 'nextcut.ini': 'publish = rubygems\n' }
  expect(errorCodes(await nextcut(await widget({ files }), 'plan'))).toEqual(['rubygems-package'])
})

test('a workspace in which no package is a gem is refused', async () => {
  const project = await workspace({ files: { 'nextcut.ini': 'publish = rubygems\n' } })
  await touch(project, 'fix: oil the app', 'app')
  expect(errorCodes(await nextcut(project, 'plan'))).toEqual(['rubygems-package'])
})
