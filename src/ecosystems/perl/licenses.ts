interface PerlLicense {
  /** Its name in a dist.ini. */
  name: string
  /** An SPDX expression; empty where all rights are reserved. */
  spdx: string
  /** Its name in META.json. */
  meta: string
}

export const PERL_LICENSES: Record<string, readonly [spdx: string, meta: string]> = {
  AGPL_3: ['AGPL-3.0-only', 'agpl_3'],
  Apache_1_1: ['Apache-1.1', 'apache_1_1'],
  Apache_2_0: ['Apache-2.0', 'apache_2_0'],
  Artistic_1_0: ['Artistic-1.0', 'artistic_1'],
  Artistic_2_0: ['Artistic-2.0', 'artistic_2'],
  BSD: ['BSD-3-Clause', 'bsd'],
  CC0_1_0: ['CC0-1.0', 'unrestricted'],
  EUPL_1_1: ['EUPL-1.1', 'open_source'],
  EUPL_1_2: ['EUPL-1.2', 'open_source'],
  FreeBSD: ['BSD-2-Clause-FreeBSD', 'freebsd'],
  GFDL_1_2: ['GFDL-1.2-or-later', 'gfdl_1_2'],
  GFDL_1_3: ['GFDL-1.3-or-later', 'gfdl_1_3'],
  GPL_1: ['GPL-1.0-only', 'gpl_1'],
  GPL_2: ['GPL-2.0-only', 'gpl_2'],
  GPL_3: ['GPL-3.0-only', 'gpl_3'],
  ISC: ['ISC', 'open_source'],
  LGPL_2_1: ['LGPL-2.1', 'lgpl_2_1'],
  LGPL_3_0: ['LGPL-3.0', 'lgpl_3_0'],
  MIT: ['MIT', 'mit'],
  Mozilla_1_0: ['MPL-1.0', 'mozilla_1_0'],
  Mozilla_1_1: ['MPL-1.1', 'mozilla_1_1'],
  Mozilla_2_0: ['MPL-2.0', 'open_source'],
  None: ['', 'restricted'],
  OpenSSL: ['OpenSSL', 'openssl'],
  Perl_5: ['Artistic-1.0-Perl OR GPL-1.0-or-later', 'perl_5'],
  PostgreSQL: ['PostgreSQL', 'open_source'],
  QPL_1_0: ['QPL-1.0', 'qpl_1_0'],
  SSLeay: ['SSLeay-standalone', 'ssleay'],
  Sun: ['SISSL', 'sun'],
  Zlib: ['Zlib', 'zlib'],
}

/** Finds a licence by Perl's name for it, or by its SPDX id. */
export function perlLicense(given: string): PerlLicense | undefined {
  const wanted = given.toLowerCase()
  const [name, names] =
    Object.entries(PERL_LICENSES).find(([key, [spdx]]) => [key, spdx].some((each) => each.toLowerCase() === wanted)) ??
    []
  return name && names ? { name, spdx: names[0], meta: names[1] } : undefined
}
