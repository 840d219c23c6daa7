// A small Perl distribution, for the plugins that describe, install and test one.
import { createProject } from '../support/project.js'

export const FOLDER = 'Acme-Gadget-1.002'

const ROOT_KEYS = {
  name: 'Acme-Gadget',
  version: '1.002',
  abstract: 'Turns gears',
  author: 'Test Author <author@example.com>',
  license: 'Perl_5',
  copyright_holder: 'Test Author',
}

export const FILES = {
  'lib/Acme/Gadget.pm': `package Acme::Gadget;
use strict;
use warnings;

=head1 NAME

Acme::Gadget - turns gears

=head2 turn

Turns one.

=cut

sub turn { return 1 }

1;
`,
  't/turn.t': 'use Test::More tests => 1;\nuse Acme::Gadget;\nok(Acme::Gadget::turn());\n',
}

export function rootSection(root) {
  return Object.entries({ ...ROOT_KEYS, ...root })
    .flatMap(([key, values]) => [values ?? []].flat().map((value) => `${key} = ${value}\n`))
    .join('')
}

export function gadget(sections, { files, root } = {}) {
  const config = `auto = false\nscheme = decimal\n${rootSection(root)}\n${sections}\n`
  return createProject({ files: { 'nextcut.ini': config, ...FILES, ...files } })
}

/** Builds it. `read` gives a built file. */
export async function built(project, options) {
  const { json, code } = await project.nextcut(['build', '--json'], options)
  expect([json.problems.filter(({ level }) => level === 'error'), code]).toEqual([[], 0])
  const [{ folder, files }] = json.builds
  return { folder, files, problems: json.problems, read: (path) => project.read(`${folder}/${path}`) }
}
