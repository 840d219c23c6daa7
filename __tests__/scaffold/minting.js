import { writeFiles } from '../support/files.js'
import { Project } from '../support/project.js'
import { tempDir } from '../support/sandbox.js'
import { nextcut } from '../support/widget.js'

/** A name that each language must quote with care. */
export const AUTHOR = 'Zoë "Z" O\'Neil\\'

/** An empty folder, whose user has these files at home. */
export function desk(home = {}) {
  const folder = new Project({ remoteDir: tempDir('remote') })
  writeFiles(folder.home, { '.gitconfig': '[user]\nname = Git User\nemail = git@example.com\n', ...home })
  return folder
}

/** Mints a project from a built-in blueprint, and releases it to a new remote as the command says to. */
export async function mintAndRelease(...args) {
  const stashes = `[%User]\nname = ${AUTHOR}\nemail = z@example.com\n[%Rights]\nlicense_class = Apache_2_0`
  const folder = desk({ '.config/nextcut/config.ini': stashes })
  const { json } = await folder.nextcut(['new', ...args, '--json', '--abstract', 'Says "hi": a $b'])
  expect(json).toMatchObject({ problems: [], isCommitted: true })

  const project = Object.assign(folder, { dir: json.directory })
  await project.remoteGit('init', '--bare', '--initial-branch=main')
  await project.git('remote', 'add', 'origin', project.remoteDir)
  if (!json.files.includes('dist.ini'))
    expect(project.read('LICENSE')).toMatch(/^Copyright \(c\) \d{4} Zoë.*\n\nApache License/)
  const result = await nextcut(project, 'release')
  expect(result).toMatchObject({
    status: 'released',
    problems: [],
    release: { notes: expect.stringContaining('first') },
  })
  expect(await project.git('status', '--porcelain')).toBe('')
  return { project, result }
}
