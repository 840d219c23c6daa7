// Releases a sample project to a local remote, in a temporary folder. The first argument may name another cli.js.
import { join, resolve } from 'node:path'
import { inSample } from './sample.js'

const cli = resolve(process.argv[2] ?? join(import.meta.dirname, '../dist/cli.js'))

inSample((run) => {
  function show(comment, name, ...args) {
    console.log(`\n# ${comment}\n$ ${name} ${args.join(' ')}`)
    if (name === 'nextcut') run(process.execPath, [cli, ...args], 'inherit')
    else run(name, args, 'inherit')
  }

  show('A sample npm project, with one feature since its last release.', 'git', 'log', '--oneline', '--decorate')
  show('nextcut needs no config. It shows its plan, then releases.', 'nextcut', 'release', '--yes')
  show('The tag and the commit, as the remote now has them.', 'git', '-C', '../greeter.git', 'show', '--stat', 'v1.3.0')
  show('A second run has nothing to do.', 'nextcut', 'plan')
})
