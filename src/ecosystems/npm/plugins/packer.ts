import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { fail, warning } from '../../../common/problem.ts'
import { inScratchFolder } from '../../../common/scratch.ts'
import type { ReleaseContext } from '../../../api/context.ts'
import type { CommandOutput, StepContext } from '../../../api/steps.ts'
import { complaintIn, isAboutDevEngines } from './client.ts'
import { managerOf } from './manager.ts'
import { publishSetting, type Manager, type NpmPackage } from './package.ts'

/** The program that packs one package, and runs its scripts. */
export interface Packer {
  name: Manager
  /** The config or the project's files name it. Otherwise it is npm, for want of another. */
  isChosen: boolean
  /** What is packed, from the project's folder. */
  folder: string
  /** The scripts that its own publish command runs before it packs. */
  scriptsBefore: readonly string[]
  pack(): Promise<Buffer>
  /** Runs a script without its pre and post scripts. Resolves to false where it failed. */
  runScript(script: string): Promise<boolean>
}

export interface PackChoices {
  directory?: string
  packer?: Manager
}

const TOOLS: Record<Manager, { command: string; into(folder: string): string[]; scriptsBefore: string[] }> = {
  npm: {
    command: 'pack',
    into: (folder) => [`--pack-destination=${folder}`, '--no-update-notifier', '--loglevel=warn'],
    scriptsBefore: ['prepublishOnly'],
  },
  pnpm: {
    command: 'pack',
    into: (folder) => ['--pack-destination', folder],
    scriptsBefore: ['prepublishOnly', 'prepublish'],
  },
  // Yarn itself knows only prepublish, but a build in prepublishOnly is meant to run too.
  yarn: {
    command: 'pack',
    into: (folder) => ['--out', join(folder, 'package.tgz')],
    scriptsBefore: ['prepublish', 'prepublishOnly'],
  },
  bun: { command: 'pm pack', into: (folder) => ['--destination', folder], scriptsBefore: ['prepublishOnly'] },
}

export function packedFolder({ path, manifest }: NpmPackage, { directory }: PackChoices): string {
  return posix.join(path, directory ?? publishSetting(manifest, 'directory') ?? '.')
}

export async function packerFor(
  step: StepContext,
  release: ReleaseContext,
  target: NpmPackage,
  choices: PackChoices,
): Promise<Packer> {
  const { path, manifest } = target
  const folder = packedFolder(target, choices)
  const wanted = choices.packer ?? managerOf(release, path)
  const own = await atHand(step, target, wanted ?? 'npm', choices.packer !== undefined)
  // pnpm follows publishConfig.directory itself. To the others, a built folder is no part of the project.
  const followsDirectory = own === 'pnpm' && choices.directory === undefined
  const name = folder === path || followsDirectory || choices.packer ? own : 'npm'

  async function run(program: Manager, args: string[], cwd: string): Promise<CommandOutput> {
    const output = await step.exec(program, args, { cwd })
    const isStandIn = program === 'npm' && (choices.packer !== undefined || (wanted ?? 'npm') !== 'npm')
    return isStandIn && isAboutDevEngines(output) ? step.exec(program, [...args, '--force'], { cwd }) : output
  }

  return {
    ...{ name, folder, isChosen: name === wanted, scriptsBefore: TOOLS[own].scriptsBefore },
    pack: () =>
      inScratchFolder(async (scratch) => {
        const tool = TOOLS[name]
        const output = await run(
          name,
          [...tool.command.split(' '), ...tool.into(scratch)],
          followsDirectory ? path : folder,
        )
        const [file] = readdirSync(scratch)
        if (output.code === 0 && file) return readFileSync(join(scratch, file))
        const [why, help] =
          name === 'npm'
            ? [complaintIn(output), '']
            : [
                lastWords(output),
                ` It may need ${name} install first. To pack with npm, set packer = npm under [NPM::Publish].`,
              ]
        fail(
          'npm-failed',
          `${name} could not pack ${target.name}. ${why}`,
          `Run ${name} ${tool.command} to see why.${help}`,
        )
      }),
    async runScript(script) {
      // npm's flag keeps `publish` from bringing `prepublish` along, but it also reaches each npm that the script runs.
      const bringsOthers = own !== 'yarn' && ['pre', 'post'].some((prefix) => manifest.scripts?.[prefix + script])
      const output = bringsOthers
        ? run('npm', ['run', script, '--ignore-scripts'], path)
        : run(own, ['run', script], path)
      return (await output).code === 0
    },
  }
}

/** `wanted`, or npm where that does not run here and the config does not insist on it. */
async function atHand(step: StepContext, target: NpmPackage, wanted: Manager, isSet: boolean): Promise<Manager> {
  if (wanted === 'npm') return wanted
  const output = await step.exec(wanted, ['--version'], { cwd: target.path, quiet: true })
  const isOldYarn = wanted === 'yarn' && /^[01]\./.test(output.stdout)
  if (output.code === 0 && !isOldYarn) return wanted
  const why = isOldYarn ? 'The yarn on the PATH is Yarn 1.' : lastWords(output)
  const help = `Install the project's ${wanted} before nextcut runs, or set packer = npm under [NPM::Publish].`
  if (isSet) fail('missing-tool', `${wanted} is to pack ${target.name}, and does not run here. ${why}`, help)
  const message = `${wanted} does not run here, so npm packs ${target.name}, and the files may differ. ${why}`
  step.report(warning('missing-tool', message, help))
  return 'npm'
}

/** pnpm and Yarn complain on standard output. */
function lastWords({ stdout, stderr }: CommandOutput): string {
  const lines = stripVTControlCharacters(`${stdout}\n${stderr}`).match(/\S.*/g) ?? []
  const errors = lines.filter((line) => /error|ERR_/i.test(line))
  return (errors.length > 0 ? errors : lines).slice(-2).join(' ').trim()
}
