import { basename } from 'node:path'
import { error } from '../../../../common/problem.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { metaFilesIn } from './check-upload.ts'

export function nameOfFolder(directory: string): string {
  return basename(directory).replace(/^(?:perl|p5)-|[-.]pm$/, '')
}

export default definePlugin({
  name: 'NameFromDirectory',
  summary: 'Names the distribution after its folder, without a leading perl- or p5-, unless the root has a name.',
  settings: {},
  describe: ({ directory }) => ({ name: nameOfFolder(directory) }),
  // A clone may be called anything, and CPAN keeps an upload under the wrong name.
  inspect({ name, directory, files }) {
    if (name !== nameOfFolder(directory) || files.read(`lib/${name.replaceAll('-', '/')}.pm`) !== undefined) return {}
    if (metaFilesIn(directory).some((meta) => meta.name === name)) return {}
    const message = `The folder gives the name ${name}, which neither a module nor a META file bears out.`
    const help = 'Put "name = My-Dist" at the top of the config.'
    return { problems: [error('config-missing-key', message, help)] }
  },
})
