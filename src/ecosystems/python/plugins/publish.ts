import { error } from '../../../common/problem.ts'
import { listed } from '../../../common/words.ts'
import { definePlugin } from '../../../api/plugin.ts'
import { registryStep } from '../../../plugins/publish/registry/step.ts'
import { isSameVersion } from '../../shared/spellings.ts'
import { destinationOf, isAddress } from './destination.ts'
import { isForOthers, projectsOf } from './project.ts'

export default definePlugin({
  name: 'PyPI::Publish',
  summary: 'Builds the sdist and the wheel before the push, and uploads them afterwards with twine or uv.',
  settings: {
    repository: {
      type: 'string',
      description:
        "An index's name in .pypirc or uv's config, or its upload URL; else the one that twine or uv would use",
    },
    index_url: {
      type: 'string',
      check: (url) =>
        isAddress(url) ? undefined : 'Give the URL that pip takes, such as https://example.com/simple/.',
      description: "That index's URL for pip, where it does not follow from the upload URL",
    },
    files: {
      type: 'list',
      description: 'Globs of sdists and wheels that are built already, to upload in place of a build',
    },
    only: { type: 'string', choices: ['sdist', 'wheel'], description: 'Build only this' },
    isolation: { type: 'boolean', default: true, description: 'Build in a new virtual environment' },
    directory: { type: 'string', description: "The folder with the Python project, where it is not the package's own" },
    name: { type: 'string', description: "The project's name on the index, where setup.py computes it" },
    builder: { type: 'string', choices: ['build', 'uv'], description: 'What builds; else the one that is installed' },
    uploader: { type: 'string', choices: ['twine', 'uv'], description: 'What uploads; else the one that is installed' },
  },

  check(context, settings) {
    const stale = projectsOf(context, settings).filter(
      ({ declared, version }) => declared && !isSameVersion(declared, version),
    )
    return {
      problems: stale.map(({ file, declared = '', version }) => {
        const message = `${file} gives the version ${declared}, so a build would not be ${version}.`
        return error('pypi-package', message, 'Let [Stamp] write it.', { file })
      }),
    }
  },

  publish(context, settings) {
    const projects = projectsOf(context, settings)
    if (projects.length === 0) {
      if (!settings.directory && isForOthers(context)) return {}
      const message = 'There is no pyproject.toml, setup.cfg or setup.py that names a project to publish.'
      const help = 'Under [PyPI::Publish], set directory if it is in another folder, or name if setup.py computes that.'
      return { problems: [error('pypi-package', message, help)] }
    }

    const targets = projects.map((project) => ({ project, destination: destinationOf(context, project, settings) }))
    const specs = listed(projects.map(({ name, version }) => `${name} ${version}`))
    const where = listed([...new Set(targets.map(({ destination }) => destination.name))])
    return {
      step: registryStep(context, {
        title: `Publish ${specs} to ${where}`,
        packTitle: settings.files ? `Check the files of ${specs}` : `Build ${specs}`,
        subject: `the credentials for ${where}`,
        async load() {
          const { publisherOf } = await import('./publisher.ts')
          return targets.map(({ project, destination }) => publisherOf(context, project, destination, settings))
        },
      }),
    }
  },
})
