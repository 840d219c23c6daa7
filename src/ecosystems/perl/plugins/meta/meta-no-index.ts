import { definePlugin } from '../../../../api/plugin.ts'

const names = (description: string, ...aliases: string[]) =>
  ({ type: 'list', default: [], description, aliases }) as const

export default definePlugin({
  name: 'MetaNoIndex',
  summary: "Tells CPAN's indexer what to leave out.",
  settings: {
    directory: names('A folder', 'directories', 'dir', 'folder'),
    file: names('A file', 'files'),
    package: names('A package', 'packages', 'class', 'module'),
    namespace: names('All the packages below this one', 'namespaces'),
  },
  meta(_, { directory, file, package: packages, namespace }) {
    const given = Object.entries({ directory, file, package: packages, namespace }).filter(([, all]) => all.length > 0)
    return { meta: { no_index: Object.fromEntries(given.map(([kind, all]) => [kind, all.toSorted()])) } }
  },
})
