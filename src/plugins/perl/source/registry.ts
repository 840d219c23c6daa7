export const SOURCE_PLUGINS = {
  AutoPrereq: () => import('./auto-prereqs.ts'),
  AutoPrereqs: () => import('./auto-prereqs.ts'),
  OurPkgVersion: () => import('./our-pkg-version.ts'),
  PkgDist: () => import('./pkg-dist.ts'),
  PkgVersion: () => import('./pkg-version.ts'),
  PodVersion: () => import('../pod/pod-version.ts'),
  PodWeaver: () => import('../pod/pod-weaver.ts'),
}
