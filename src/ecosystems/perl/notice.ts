import { perlLicense } from './licenses.ts'

// A notice is the author's legal statement, so its words must not change with the tool that builds it.

/** The short statement of copyright and licence. A licence that Perl has no name for is called by its id. */
export function noticeOf(license: string, holder: string, year: string): string {
  const { name = license, title = name } = perlLicense(license) ?? {}
  const owner = holder.replace(/\.$/, '')
  const owned = `(c) ${year} by ${owner}.`
  switch (name) {
    case 'Perl_5':
      return `This software is copyright ${owned}

This is free software; you can redistribute it and/or modify it under
the same terms as the Perl 5 programming language system itself.`
    case 'None':
      return `This software is copyright ${owned}  No\nlicense is granted to other entities.`
    case 'CC0_1_0':
      return `
${holder} has dedicated the work to the Commons by waiving all of his
or her rights to the work worldwide under copyright law and all related or
neighboring legal rights he or she had in the work, to the extent allowable by
law.

Works under CC0 do not require attribution. When citing the work, you should
not imply endorsement by the author.`
    case 'GFDL_1_2':
    case 'GFDL_1_3': {
      const isOlder = name === 'GFDL_1_2'
      return ` Copyright (${isOlder ? 'c' : 'C'})  ${year}  ${owner}.
  Permission is granted to copy, distribute and/or modify this document
  under the terms of the GNU Free Documentation License, Version ${isOlder ? '1.2' : '1.3'}
  or any later version published by the Free Software Foundation;
  with no Invariant Sections, no Front-Cover Texts, and no Back-Cover${isOlder ? '\n  Texts.' : ' Texts.\n'}  A copy of the license is included in the section entitled "GNU
  Free Documentation License".`
    }
    default:
      return `This software is Copyright ${owned}\n\nThis is free software, licensed under:\n\n  ${title}`
  }
}
