import { fail } from '../../../../common/problem.ts'
import type { BuildChanges, BuildContext, Make } from '../../../../api/build.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import type { Setting } from '../../../../api/settings.ts'
import { isCommand, readPod, writePod, type Element } from './elements.ts'
import { podIn, render, type Format } from './render.ts'

const FILENAMES = { text: 'README', markdown: 'README.mkdn', gfm: 'README.md', pod: 'README.pod', html: 'README.html' }
type Type = keyof typeof FILENAMES
const TYPES = Object.keys(FILENAMES) as Type[]
const TELLING_NAME = /(?:^|\/)\s*(?:readme)?(text|markdown|gfm|pod|html)(?:(?:in)?(build|root))?\s*$/

const SOURCE = {
  type: 'string',
  description: 'The file with the POD; by default the main module, or the .pod file beside it',
} as const satisfies Setting

export const readmeAnyFromPod = definePlugin({
  name: 'ReadmeAnyFromPod',
  summary:
    "Makes a README from the built main module's POD. A section name such as MarkdownInRoot sets type and location.",
  settings: {
    type: { type: 'string', choices: TYPES, description: 'Its format; text by default' },
    filename: { type: 'string', description: 'By default README, or README.mkdn, .md, .pod or .html' },
    source_filename: SOURCE,
    location: {
      type: 'string',
      choices: ['build', 'root'],
      description: 'The distribution (the default) or the project',
    },
    phase: {
      type: 'string',
      choices: ['build', 'release'],
      default: 'build',
      description: "When the project's copy is written",
    },
  },
  gather(context, settings, { name }) {
    const { type, path, isInRoot } = placing(name, settings)
    if (!isInRoot && settings.phase === 'release') {
      const help = 'Set that, or remove phase.'
      fail('config-conflict', `[${name}] can wait for the release only with location = root.`, help)
    }
    if (isInRoot || context.dist.about(path)) return {}
    return { add: [{ path, make: readme(settings.source_filename, type) }] }
  },
  prune(context, settings, { name }) {
    const { path } = placing(name, settings)
    const all = context.sectionsOf('ReadmeAnyFromPod').map((each) => placing(each.name, each.settings))
    return all.some((each) => each.path === path && !each.isInRoot) ? {} : { remove: [path] }
  },
  async munge(context, settings, { name }) {
    const { type, path, isInRoot } = placing(name, settings)
    const make = readme(await sourceOf(context, settings.source_filename), type)
    if (isInRoot) return { writeBack: [{ path, make, isForReleaseOnly: settings.phase === 'release' }] }
    return context.dist.about(path) ? { add: [{ path, make, replaces: true }] } : {}
  },
})

export const pod2Readme = definePlugin({
  name: 'Pod2Readme',
  summary: "Adds a plain README, made from the built main module's POD.",
  settings: { filename: { type: 'string', default: 'README', description: 'Its path' }, source_filename: SOURCE },
  gather: (_, { filename, source_filename }) => ({
    add: [{ path: filename, make: readme(source_filename, 'manual') }],
  }),
})

const BY_NAME: Record<string, Format> = {
  README: 'text',
  'README.txt': 'text',
  'README.md': 'markdown',
  'README.mkdn': 'markdown',
  'README.markdown': 'markdown',
  'README.pod': 'pod',
  'README.html': 'html',
  'README.htm': 'html',
}

export const readmeFromPod = definePlugin({
  name: 'ReadmeFromPod',
  summary:
    "Makes a README from the main module's POD as the project has it, or else rewrites the one that the project has.",
  settings: {
    filename: SOURCE,
    type: { type: 'string', choices: [...TYPES, 'github'], default: 'text', description: 'Its format' },
    readme: { type: 'string', description: 'Its path in the distribution' },
  },
  usesBuild: true,
  prune: ({ dist }) => ({ remove: /(?:^|\/)Readme$/.test(dist.about('README')?.addedBy ?? '') ? ['README'] : [] }),
  async munge(context, { filename, type, readme: given }): Promise<BuildChanges> {
    const source = await sourceOf(context, filename)
    const own = given ? undefined : Object.entries(BY_NAME).find(([path]) => context.files.list().includes(path))
    if (own) return { writeBack: [{ path: own[0], make: unbuiltReadme(source, own[1]) }] }
    const format = type === 'github' ? 'gfm' : type
    const path = given ?? FILENAMES[format === 'markdown' ? 'gfm' : format]
    return { add: [{ path, make: unbuiltReadme(source, format), replaces: true }] }
  },
})

function placing(section: string, settings: Readonly<Record<string, unknown>>) {
  const named = TELLING_NAME.exec(section.toLowerCase())
  const type = (settings.type ?? named?.[1] ?? 'text') as Type
  return {
    type,
    path: (settings.filename ?? FILENAMES[type]) as string,
    isInRoot: (settings.location ?? named?.[2]) === 'root',
  }
}

export async function sourceOf(context: BuildContext, given: string | undefined): Promise<string> {
  const [main] = await context.find([':MainModule'])
  const candidates = given ? [given] : [main?.replace(/\.pm$/, '.pod'), main]
  const path = candidates.find((each) => each && context.dist.about(each))
  const help = 'Name the file with the POD in the section, or in the root key main_module.'
  return path ?? fail('missing-file', `The build has no ${given ?? 'main module'} to make a README from.`, help)
}

function readme(source: string | undefined, format: Format): Make {
  return async (context) => render(context, podIn(context.dist.read(await sourceOf(context, source)) ?? ''), format)
}

/** Dist::Zilla's ReadmeFromPod reads the module in the project, and not the rewritten one. */
function unbuiltReadme(source: string, format: Format): Make {
  return (context) => {
    const pod = forReadme(podIn(context.files.read(source) ?? context.dist.read(source) ?? ''))
    return format === 'pod' ? pod.replace(/^=pod\n\n|(?<=\n)=cut\n$/g, '') : render(context, pod, format)
  }
}

/** Obeys Pod::Readme's `=for readme stop` and `continue`, and opens its `=begin :readme` regions. */
function forReadme(pod: string): string {
  if (!/^=(?:for|begin)\s+:?readme\b/m.test(pod)) return pod
  let isStopped = false
  const kept = readPod(pod).flatMap((element): Element | Element[] => {
    if (element.kind !== 'region' || !/^:?readme$/.test(element.format))
      return isStopped && !isCommand(element, 'encoding') ? [] : element
    if (element.format === ':readme') return element.children
    const order = element.children[0]?.content.trim() ?? ''
    if (!/^(?:stop|start|continue)$/.test(order)) {
      const help = 'Remove it, or add the root key "builder = dzil" to hand the build to an installed Dist::Zilla.'
      fail('config-unsupported', `[ReadmeFromPod] does not know "=for readme ${order}".`, help)
    }
    isStopped = order === 'stop'
    return []
  })
  return `=pod\n\n${writePod(kept)}=cut\n`
}
