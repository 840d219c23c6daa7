import { format } from 'prettier'
import { stringify } from 'yaml'
import { ACTION_INPUTS } from '../../src/action/inputs.ts'
import { OUTPUTS } from '../../src/action/outputs.ts'
import { listed } from '../../src/common/words.ts'
import { OPTIONS } from '../../src/api/options.ts'

function input({ type, description, choices, otherwise, default: preset }) {
  const sentences = [
    description,
    choices && `Takes ${listed(choices, 'or')}`,
    type === 'boolean' && 'Takes true or false',
    type === 'list' && 'One item a line',
    otherwise && `Default: ${otherwise}`,
  ]
  return {
    description: `${sentences.filter(Boolean).join('. ')}.`,
    ...(preset !== undefined && { default: String(preset) }),
  }
}

function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value)]))
}

export function actionYml() {
  const action = {
    name: 'nextcut',
    description:
      'Cut a release: next version, changelog, version files, commit, tag and publish. Previews pull requests.',
    branding: { icon: 'scissors', color: 'purple' },
    inputs: mapValues({ ...ACTION_INPUTS, ...OPTIONS }, input),
    outputs: mapValues(OUTPUTS, (description) => ({ description: `${description}.` })),
    runs: { using: 'node24', main: 'dist/action.js' },
  }
  const yaml = `# Generated from src/ by \`npm run generate\`.\n${stringify(action, { lineWidth: 0 })}`
  return format(yaml, { parser: 'yaml', singleQuote: true, printWidth: 120 })
}
