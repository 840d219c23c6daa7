import { defineBundle, type Bundle } from '../../../../api/plugin.ts'

const FILES = ['GatherDir', 'PruneCruft', 'ManifestSkip', 'MetaYAML', 'License', 'Readme']
const INSTALLING = ['ExtraTests', 'ExecDir', 'ShareDir', 'MakeMaker', 'Manifest']
const VERSIONS_AND_POD = ['PkgVersion', 'PodVersion', 'PodCoverageTests', 'PodSyntaxTests']
const BASIC = [...FILES, ...INSTALLING, 'TestRelease', 'ConfirmRelease', 'UploadToCPAN']
const CLASSIC = [...FILES, ...VERSIONS_AND_POD, ...INSTALLING, 'ConfirmRelease']

function listOf(name: string, summary: string, plugins: readonly string[]): Bundle {
  return defineBundle({ name, summary, settings: {}, members: () => plugins.map((plugin) => ({ plugin })) })
}

export const basic = listOf('@Basic', 'Builds a plain Perl distribution, tests it and uploads it to CPAN.', BASIC)

export const classic = listOf(
  '@Classic',
  'Builds a Perl distribution with the version in its modules and POD, and uploads it to CPAN untested.',
  [...CLASSIC, 'UploadToCPAN'],
)

export const fakeClassic = listOf('@FakeClassic', '@Classic without the upload.', [...CLASSIC, 'FakeRelease'])
