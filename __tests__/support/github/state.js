import { cpSync, rmSync } from 'node:fs'
import { Project } from '../project.js'
import { tempDir } from '../sandbox.js'

function copyOf(folder, to = tempDir('copy')) {
  cpSync(folder, to, { recursive: true, preserveTimestamps: true })
  return to
}

/** Remembers a clone, and its GitHub while that has no releases, so that many cases can start from one set-up. */
export function saveState({ dir, home, github, remoteDir }) {
  const remote = copyOf(remoteDir)
  const pulls = JSON.stringify(github.pulls)
  return {
    restore() {
      rmSync(remoteDir, { recursive: true })
      copyOf(remote, remoteDir)
      github.reset()
      github.pulls.push(...JSON.parse(pulls))
    },

    /** The clone as it was, on a machine that has never run nextcut. */
    newMachine() {
      const project = new Project({ github, remoteDir, dir: copyOf(dir) })
      copyOf(home, project.home)
      return project
    },
  }
}
