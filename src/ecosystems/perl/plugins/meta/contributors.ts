import type { BuildChanges, BuildContext } from '../../../../api/build.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import type { Schema, Values } from '../../../../api/settings.ts'
import { flag } from '../source/files.ts'
import { isAtLeast } from './ranges.ts'
import { needs, requiredFor, requiredPerl, requirementsOf } from './requirements.ts'

const crediting = (people: readonly string[]): BuildChanges =>
  people.length > 0 ? { meta: { x_contributors: people } } : {}

const addressOf = (person: string) => /<[^<>]+>(?=[^<]*$)/.exec(person)?.[0].toLowerCase() ?? person

export const contributors = definePlugin({
  name: 'Contributors',
  summary: 'Names contributors in the META files.',
  settings: { contributor: { type: 'list', default: [], aliases: ['contributors'], description: 'As Name <email>' } },
  meta: (_, { contributor }) => crediting(contributor),
})

const FROM_GIT = {
  include_authors: flag("Name the distribution's authors too"),
  include_releaser: flag('Name the one who releases too', true),
  order_by: { type: 'string', choices: ['name', 'commits'], default: 'name', description: 'Their order' },
  path: { type: 'list', default: [], aliases: ['paths'], description: 'Count only the commits that touch these' },
  remove: { type: 'list', default: [], description: 'Leave out those whose name or address holds this text' },
} as const satisfies Schema

export const gitContributors = definePlugin({
  name: 'Git::Contributors',
  summary: "Names the commits' authors as contributors in the META files, each address once.",
  settings: FROM_GIT,
  // Before perl 5.8.6, an old JSON::PP cannot read names that are not ASCII.
  async prereqs(context, settings) {
    const requirements = requirementsOf(context)
    const isModern =
      isAtLeast(requiredPerl(requirements) ?? '0', '5.008006') ||
      Object.keys(requiredFor(requirements, 'runtime')).some((name) => name.startsWith('Dist::Zilla'))
    if (isModern || context.meta.dynamic_config || !/[^ -~]/.test((await helpersOf(context, settings)).join()))
      return {}
    return { prerequisites: needs('configure', { 'JSON::PP': '2.27300' }, 'suggests') }
  },
  meta: async (context, settings) => crediting(await helpersOf(context, settings)),
})

async function helpersOf(context: BuildContext, settings: Values<typeof FROM_GIT>): Promise<string[]> {
  const { include_authors, include_releaser, order_by, path, remove } = settings
  const { name = '', email = '' } = context.author
  const seen = new Set(include_authors ? [] : context.metadata.authors.map(addressOf))
  const isNew = (author: string) => !seen.has(addressOf(author)) && seen.add(addressOf(author))
  // As in Perl's Unicode::Collate, only letters and digits count.
  const letters = (author: string) => author.replace(/[^\p{L}\p{N}]/gu, '')
  const collator = new Intl.Collator('en', { sensitivity: 'base' })
  return (await context.commitAuthors(path))
    .filter(({ author }) => isNew(author) && !remove.some((text) => author.includes(text)))
    .filter(({ author }) => include_releaser || author.toLowerCase() !== `${name} <${email}>`.toLowerCase())
    .sort(
      (a, b) =>
        (order_by === 'commits' ? b.commits - a.commits : 0) || collator.compare(letters(a.author), letters(b.author)),
    )
    .map(({ author }) => author)
}

export const contributorsFromGit = definePlugin({
  name: 'ContributorsFromGit',
  summary: "Names the commits' authors as contributors in the META files, under every name that they have used.",
  settings: {},
  async meta(context) {
    const leftOut = [...context.metadata.authors, 'Your Name <you@example.com>'].map((each) => each.toLowerCase())
    const people = (await context.commitAuthors()).map(({ author }) => author)
    return crediting(people.filter((each) => !leftOut.includes(each.toLowerCase())).sort())
  },
})
