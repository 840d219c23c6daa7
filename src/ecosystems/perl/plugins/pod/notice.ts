import { perlLicense } from '../../licenses.ts'

// A notice is the author's legal statement, so its words must not change with the tool that builds it.

const TITLES: Record<string, string | undefined> = {
  AGPL_3: 'The GNU Affero General Public License, Version 3, November 2007',
  Apache_1_1: 'The Apache Software License, Version 1.1',
  Apache_2_0: 'The Apache License, Version 2.0, January 2004',
  Artistic_1_0: 'The Artistic License 1.0',
  Artistic_2_0: 'The Artistic License 2.0 (GPL Compatible)',
  BSD: 'The (three-clause) BSD License',
  EUPL_1_1: 'The European Union Public License (EUPL) v1.1',
  EUPL_1_2: 'The European Union Public License (EUPL) v1.2',
  FreeBSD: 'The (two-clause) FreeBSD License',
  GPL_1: 'The GNU General Public License, Version 1, February 1989',
  GPL_2: 'The GNU General Public License, Version 2, June 1991',
  GPL_3: 'The GNU General Public License, Version 3, June 2007',
  ISC: 'The ISC License',
  LGPL_2_1: 'The GNU Lesser General Public License, Version 2.1, February 1999',
  LGPL_3_0: 'The GNU Lesser General Public License, Version 3, June 2007',
  MIT: 'The MIT (X11) License',
  Mozilla_1_0: 'The Mozilla Public License 1.0',
  Mozilla_1_1: 'The Mozilla Public License 1.1',
  Mozilla_2_0: 'Mozilla Public License Version 2.0',
  OpenSSL: 'OpenSSL License',
  PostgreSQL: 'The PostgreSQL License',
  QPL_1_0: 'The Q Public License, Version 1.0',
  SSLeay: 'Original SSLeay License',
  Sun: 'Sun Internet Standards Source License (SISSL)',
  Zlib: 'The zlib License',
}

/** The short statement of copyright and licence. A licence that Perl has no name for is called by its id. */
export function noticeOf(license: string, holder: string, year: string): string {
  const name = perlLicense(license)?.name ?? license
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
      return `This software is Copyright ${owned}\n\nThis is free software, licensed under:\n\n  ${TITLES[name] ?? name}`
  }
}
