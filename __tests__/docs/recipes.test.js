import { readPage, recipes } from '../support/docs.js'
import { listFiles } from '../support/files.js'
import { REPOSITORY_ROOT } from '../support/product.js'

test('every recipe has a test that runs it, and every such test has its recipe', () => {
  const tested = listFiles(REPOSITORY_ROOT, '__tests__/')
    .filter((path) => path.endsWith('.test.js'))
    .flatMap((path) => readPage(path).match(/(?<=^testRecipe\(\s*')[^']+/gm) ?? [])
  expect(tested).toContain('README.md: nextcut')
  expect(tested.sort()).toEqual([...recipes().keys()].sort())
})
