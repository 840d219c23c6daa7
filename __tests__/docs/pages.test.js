// Every config in the manual loads, and every link leads somewhere.
import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { readProfile } from '../../src/scaffold/mint/profile.ts'
import { load } from '../config/loading.js'
import { blocksOf, isWorkflow, PAGES, readPage } from '../support/docs.js'
import { writeFiles } from '../support/files.js'
import { REPOSITORY_ROOT } from '../support/product.js'
import { tempDir } from '../support/sandbox.js'

/** What the examples take the project to have. */
const PROJECT = {
  'package.json': JSON.stringify({ name: 'nextcut-plugin-badge', type: 'module' }),
  'src/index.js': "export default { name: 'Badge', check() {} }",
  'tools/badge.mjs': blocksOf(readPage('docs/writing-a-plugin.md')).find(({ language }) => language === 'js').text,
}

const configs = PAGES.flatMap((page) =>
  blocksOf(readPage(page))
    .filter(({ language, text }) => language === 'ini' || (/^ya?ml$/.test(language) && !isWorkflow(text)))
    .map(({ language, file, line, text }) => [`${page}:${line}`, file || `nextcut.${language}`, text]),
)

test.each(configs)('%s loads as %s', async (_, file, text) => {
  const problems = []
  if (file === 'profile.ini') {
    const folder = tempDir('profile')
    writeFiles(folder, { [file]: text })
    readProfile(join(folder, file), problems)
  } else problems.push(...(await load({ ...PROJECT, [file]: text })).problems)
  expect(problems).toEqual([])
})

const withoutCode = (markdown) => markdown.replace(/^ *```[^]*?^ *```/gm, '')
const anchorsOf = (page) =>
  withoutCode(readPage(page))
    .match(/(?<=^#+ ).*/gm)
    .map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const links =
    withoutCode(readPage(page))
      .replace(/`.*?`/g, '')
      .match(/(?<=(?<!\\)\]\()(?!https?:)[^)]+/g) ?? []
  const broken = links.filter((link) => {
    const [path, anchor] = link.split('#')
    const target = path ? posix.join(page, '..', path) : page
    return !existsSync(join(REPOSITORY_ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor))
  })
  expect(broken).toEqual([])
})

test("the README's table has every page", () => {
  const readme = readPage('README.md')
  expect(PAGES.filter((page) => page.startsWith('docs/') && !readme.includes(`](${page})`))).toEqual([])
})
