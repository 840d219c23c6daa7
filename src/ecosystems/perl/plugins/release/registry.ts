export const PERL_RELEASE_PLUGINS = {
  'AutoVersion::Template': () => import('./auto-version-template.ts'),
  DzilBuild: () => import('./dzil-build.ts'),
  PerlDistribution: () => import('./perl-distribution.ts'),
  UploadToCPAN: () => import('./upload-to-cpan.ts'),
}
