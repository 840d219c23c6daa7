import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { widget } from '../support/widget.js'

test('Markdown becomes pages whose links lead to each other', async () => {
  const project = await widget({
    files: {
      'nextcut.ini': '[LocalHTML]\ndir = site\nignore = ^CHANGELOG\nignore_filename = you.md\n',
      'README.md':
        '# A <b> & c\n\n[guide](guide/Für%20you.md#set-up-npm) [web](https://example.com/a.md) <img src="logo.png">\n\n`<a href="x.md">`\n',
      'guide/Für you.md': '## Set up `npm`\n\n## Set up `npm`\n\n[back](../README.md)\n',
      'index.md': 'Mine',
      'you.md': 'Left out, though another name ends so',
      'logo.png': '',
    },
  })
  expect((await project.nextcut(['build'])).code).toBe(0)
  const page = (path) => project.read(`widget-1.3.0/site/${path}`)
  const links = (path) => [...page(path).matchAll(/<(?:a href|img src)="(.*?)"/g)].map(([, url]) => url)
  expect(links('README.html')).toEqual([
    'index.html',
    'guide/F%C3%BCr%20you.html#set-up-npm',
    'https://example.com/a.md',
    '../logo.png',
  ])
  expect(page('README.html')).toContain('<code>&lt;a href=&quot;x.md&quot;&gt;</code>')
  expect(page('guide/Für you.html')).toMatch(/id="set-up-npm".*id="set-up-npm-1".*href="\.\.\/README\.html"/s)
  expect(links('index.html')).toEqual(['index.html', 'README.html', 'guide/F%C3%BCr%20you.html', 'index.md.html'])
  expect(existsSync(join(project.dir, 'widget-1.3.0/site/CHANGELOG.html'))).toBe(false)
})

test('Markdown is read in its own encoding', async () => {
  const sources = {
    'wide.md': Buffer.from('\uFEFF# Café\r\n', 'utf16le'),
    'latin.md': Buffer.from('# Café\n', 'latin1'),
    'marked.md': '\uFEFF# Café\n',
  }
  const project = await widget({ files: { 'nextcut.ini': '[LocalHTML]', ...sources } })
  await project.nextcut(['build'])
  for (const name of Object.keys(sources))
    expect(project.read(`widget-1.3.0/docs/${name.replace('md', 'html')}`)).toContain('<h1 id="café">Café</h1>')
})
