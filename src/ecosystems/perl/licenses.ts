interface PerlLicense {
  /** Its name in a dist.ini. */
  name: string
  /** An SPDX expression; empty where all rights are reserved. */
  spdx: string
  /** Its name in META.json. */
  meta: string
  /** What a copyright notice calls it, word for word as Perl's tools do. Absent where it has a notice of its own. */
  title?: string
}

export const PERL_LICENSES: Record<string, readonly [spdx: string, meta: string, title?: string]> = {
  AGPL_3: ['AGPL-3.0-only', 'agpl_3', 'The GNU Affero General Public License, Version 3, November 2007'],
  Apache_1_1: ['Apache-1.1', 'apache_1_1', 'The Apache Software License, Version 1.1'],
  Apache_2_0: ['Apache-2.0', 'apache_2_0', 'The Apache License, Version 2.0, January 2004'],
  Artistic_1_0: ['Artistic-1.0', 'artistic_1', 'The Artistic License 1.0'],
  Artistic_2_0: ['Artistic-2.0', 'artistic_2', 'The Artistic License 2.0 (GPL Compatible)'],
  BSD: ['BSD-3-Clause', 'bsd', 'The (three-clause) BSD License'],
  CC0_1_0: ['CC0-1.0', 'unrestricted'],
  EUPL_1_1: ['EUPL-1.1', 'open_source', 'The European Union Public License (EUPL) v1.1'],
  EUPL_1_2: ['EUPL-1.2', 'open_source', 'The European Union Public License (EUPL) v1.2'],
  FreeBSD: ['BSD-2-Clause-FreeBSD', 'freebsd', 'The (two-clause) FreeBSD License'],
  GFDL_1_2: ['GFDL-1.2-or-later', 'gfdl_1_2'],
  GFDL_1_3: ['GFDL-1.3-or-later', 'gfdl_1_3'],
  GPL_1: ['GPL-1.0-only', 'gpl_1', 'The GNU General Public License, Version 1, February 1989'],
  GPL_2: ['GPL-2.0-only', 'gpl_2', 'The GNU General Public License, Version 2, June 1991'],
  GPL_3: ['GPL-3.0-only', 'gpl_3', 'The GNU General Public License, Version 3, June 2007'],
  ISC: ['ISC', 'open_source', 'The ISC License'],
  LGPL_2_1: ['LGPL-2.1', 'lgpl_2_1', 'The GNU Lesser General Public License, Version 2.1, February 1999'],
  LGPL_3_0: ['LGPL-3.0', 'lgpl_3_0', 'The GNU Lesser General Public License, Version 3, June 2007'],
  MIT: ['MIT', 'mit', 'The MIT (X11) License'],
  Mozilla_1_0: ['MPL-1.0', 'mozilla_1_0', 'The Mozilla Public License 1.0'],
  Mozilla_1_1: ['MPL-1.1', 'mozilla_1_1', 'The Mozilla Public License 1.1'],
  Mozilla_2_0: ['MPL-2.0', 'open_source', 'Mozilla Public License Version 2.0'],
  None: ['', 'restricted'],
  OpenSSL: ['OpenSSL', 'openssl', 'OpenSSL License'],
  Perl_5: ['Artistic-1.0-Perl OR GPL-1.0-or-later', 'perl_5'],
  PostgreSQL: ['PostgreSQL', 'open_source', 'The PostgreSQL License'],
  QPL_1_0: ['QPL-1.0', 'qpl_1_0', 'The Q Public License, Version 1.0'],
  SSLeay: ['SSLeay-standalone', 'ssleay', 'Original SSLeay License'],
  Sun: ['SISSL', 'sun', 'Sun Internet Standards Source License (SISSL)'],
  Zlib: ['Zlib', 'zlib', 'The zlib License'],
}

/** Finds a licence by Perl's name for it, or by its SPDX id. */
export function perlLicense(given: string): PerlLicense | undefined {
  const wanted = given.toLowerCase()
  for (const [name, [spdx, meta, title]] of Object.entries(PERL_LICENSES))
    if (name.toLowerCase() === wanted || spdx.toLowerCase() === wanted) return { name, spdx, meta, title }
  return undefined
}
