import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { loadConfig } from '../../src/config/load.ts'
import { writeFiles } from '../support/files.js'
import { tempDir } from '../support/sandbox.js'

/** Loads the config of a folder that holds `files`. A string is its nextcut.ini; home/ is the user-wide folder. */
export function load(files = {}, options = {}, env = {}) {
  const root = tempDir('config')
  writeFiles(root, typeof files === 'string' ? { 'nextcut.ini': files } : files)
  const read = (path) => (existsSync(join(root, path)) ? readFileSync(join(root, path), 'utf8') : undefined)
  return loadConfig({ list: () => [], read }, '.', options, {
    root,
    env: { NEXTCUT_CONFIG_HOME: join(root, 'home'), ...env },
  })
}

export const names = async (...args) => (await load(...args)).sections.map(({ name }) => name)

export const settingsOf = async (files, name) =>
  (await load(files)).sections.find((each) => each.name === name).settings

export const mistakes = (files) =>
  load(files).then(
    () => [],
    ({ problems }) => problems.map(({ line, code, help }) => `${line} ${code}: ${help}`),
  )

/** The files of an installed npm package. */
export function installed(name, manifest, files) {
  const all = { 'package.json': JSON.stringify({ name, version: '1.4.0', ...manifest }), ...files }
  return Object.fromEntries(Object.entries(all).map(([path, text]) => [`node_modules/${name}/${path}`, text]))
}
