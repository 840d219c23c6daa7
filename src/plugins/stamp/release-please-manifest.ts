import { posix } from 'node:path'
import { applyEdits, modify } from 'jsonc-parser'
import { definePlugin } from '../../api/plugin.ts'
import { warning } from '../../common/problem.ts'
import { readJson } from '../../formats/json.ts'

export default definePlugin({
  name: 'ReleasePlease::Manifest',
  summary: "Keeps release-please's list of versions current, for as long as the file is there.",
  settings: {
    file: {
      type: 'string',
      default: '.release-please-manifest.json',
      description: "Its path from the config's folder",
    },
  },

  edit({ files, workspace, version, history }, settings) {
    const top = workspace?.path ?? '.'
    const path = posix.join(top, settings.file)
    const text = files.read(path)
    if (text === undefined) return undefined
    const manifest = readJson(path, text)
    const folder = top === '.' ? '.' : (workspace?.released[0]?.path ?? '.')
    const key = manifest.keys().find((each) => posix.join(each, '.') === folder) ?? folder
    const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  '
    const formattingOptions = { insertSpaces: !indent.includes('\t'), tabSize: indent.length }
    const edits = [
      { path, text: applyEdits(text, modify(text, [key], version, manifest.at(key) ? {} : { formattingOptions })) },
    ]

    const listed = manifest.text(key) ?? '0.0.0'
    const isKnown = ['0.0.0', version].includes(listed) || history.releases.some((it) => it.version === listed)
    if (isKnown) return { edits }
    const message = `${settings.file} has ${key} at ${listed}, but no tag has that version, and nextcut counts from the tags.`
    return {
      edits,
      problems: [warning('other-config-differs', message, `Tag the commit that released ${listed}.`, { file: path })],
    }
  },
})
