// Two crates with one version, of which widget needs gear, by trusted publishing.
import { crateManifest, startCrates } from '../../support/crates.js'
import { tempDir } from '../../support/sandbox.js'

export default async function crates() {
  const service = await startCrates()
  service.trusted = ['gear', 'widget']
  for (const name of service.trusted) service.add(name, '1.2.3')
  const workspace = '[workspace]\nmembers = ["gear"]\n[workspace.package]\nversion = "1.2.3"\n'
  const needs = '[dependencies]\ngear = { path = "gear", version = "1.2.3", registry = "loopback" }\n'
  return {
    service,
    files: {
      'Cargo.toml': crateManifest('widget', '', needs + workspace),
      'gear/Cargo.toml': crateManifest('gear', ''),
      'gear/src/lib.rs': '',
      'src/lib.rs': '',
      '.gitignore': 'Cargo.lock\n',
      'nextcut.ini': 'publish = crates\n\n[Crates::Publish]\nverify = false\n',
    },
    env: { ...service.identityEnv, CARGO_TARGET_DIR: tempDir('target') },
    reset: () => void service.uploads.splice(2),
    held: () => service.versions().slice(2),
    whole: ['gear@1.3.0', 'widget@1.3.0'],
    mustHave: [/^registry PUT .*#2/, /^registry POST .*tokens/],
  }
}
