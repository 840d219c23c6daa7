import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { listFiles } from './files.js'
import { REPOSITORY_ROOT } from './product.js'

export const PAGES = [
  ...['README.md', 'CONTRIBUTING.md', 'SECURITY.md'],
  ...['docs/', 'examples/']
    .flatMap((folder) => listFiles(REPOSITORY_ROOT, folder))
    .filter((path) => path.endsWith('.md')),
]

export const readPage = (path) => readFileSync(join(REPOSITORY_ROOT, path), 'utf8')

/** Each fenced block, with the heading that it stands under. `file` is the name that may follow its language. */
export function blocksOf(markdown) {
  return [...markdown.matchAll(/^( *)```(\w+) ?(.*)\n([^]*?)^\1```/gm)].map(
    ({ 1: indent, 2: language, 3: file, 4: text, index }) => {
      const above = markdown.slice(0, index)
      return {
        ...{ language, file },
        line: above.split('\n').length,
        heading: above.match(/(?<=^## ).*/gm)?.at(-1),
        nearestHeading: above.match(/(?<=^#+ ).*/gm)?.at(-1),
        text: text.replace(new RegExp(`^${indent}`, 'gm'), ''),
      }
    },
  )
}

export const isWorkflow = (text) => /^[ -]*(on|jobs|steps|uses|runs-on):/m.test(text)

/**
 * Each config and workflow of the pages that tell how to release, by its page and heading: `README.md: nextcut`.
 * The example workflows go by their path.
 */
export function recipes() {
  const found = new Map()
  for (const page of ['README.md', 'docs/recipes.md', 'docs/publishing.md']) {
    for (const block of blocksOf(readPage(page)).filter(({ language }) => /^(ini|ya?ml)$/.test(language))) {
      const first = `${page.replace('docs/', '')}: ${block.nearestHeading}`
      let name = first
      for (let count = 2; found.has(name); count++) name = `${first}, ${count}`
      found.set(name, block)
    }
  }
  for (const path of listFiles(REPOSITORY_ROOT, 'examples/').filter((each) => each.endsWith('.yml'))) {
    found.set(path, { language: 'yaml', text: readPage(path) })
  }
  return found
}
