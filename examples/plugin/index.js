// @ts-check
import { definePlugin, warning } from 'nextcut'

const PLACEHOLDER = /@since NEXT\b/g

/** @type {(files: import('nextcut').SetupContext['files'], folders: readonly string[]) => Map<string, string>} */
const waiting = (files, folders) =>
  new Map(
    files
      .list()
      .filter((path) => folders.some((folder) => path.startsWith(`${folder}/`)))
      .map((path) => /** @type {const} */ ([path, files.read(path) ?? '']))
      .filter(([, text]) => text.match(PLACEHOLDER)),
  )

export default definePlugin({
  name: 'Since',
  summary: 'Turns @since NEXT into the version that is released.',
  settings: {
    dir: { type: 'list', default: ['src'], description: 'The folders to look in' },
  },

  // A phase only reads, and returns what should happen. That is how a dry run can show it.
  edit({ files, version, previous, prerelease }, { dir }) {
    if (prerelease) return undefined
    const edits = [...waiting(files, dir)].map(([path, text]) => ({
      path,
      text: text.replace(PLACEHOLDER, () => `@since ${version}`),
    }))
    const isPatch = previous?.replace(/\d+$/, '') === version.replace(/\d+$/, '')
    const help = 'Release it with --bump minor.'
    const problems = edits
      .filter(() => isPatch)
      .map(({ path }) =>
        warning('since-in-patch', `${path} has new API, but ${version} is a patch.`, help, { file: path }),
      )
    return { edits, problems }
  },

  commands: {
    since: {
      description: 'List the files that have @since NEXT',
      run({ files, print }, args, { dir }) {
        for (const path of waiting(files, dir).keys()) print(path)
      },
    },
  },
})
