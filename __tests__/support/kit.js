// The published test kit, from the bundled product.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { productDir } from './product.js'
import { cleanEnv } from './sandbox.js'
import { widgetFiles } from './widget.js'

const { GITHUB_SERVER_URL, GITHUB_API_URL, CPAN_UPLOADER_UPLOAD_URI } = cleanEnv()
const deadEnds = { GITHUB_SERVER_URL, GITHUB_API_URL, CPAN_UPLOADER_UPLOAD_URI, npm_config_registry: GITHUB_SERVER_URL }

export async function withProject(description, test) {
  const kit = await import(pathToFileURL(join(await productDir(), 'dist/testing.js')).href)
  return kit.withProject({ ...description, env: { ...deadEnds, ...description.env } }, test)
}

/** The widget, released as v1.2.3, and then a commit of `files`. */
export function withWidget(files, test) {
  return withProject({ files: widgetFiles(), tag: 'v1.2.3' }, async (project) => {
    await project.commit('feat: add gears', files)
    return test(project)
  })
}
