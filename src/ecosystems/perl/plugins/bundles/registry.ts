export const PERL_BUNDLES = {
  '@Basic': async () => ({ default: (await import('./basic.ts')).basic }),
  '@Classic': async () => ({ default: (await import('./basic.ts')).classic }),
  '@FakeClassic': async () => ({ default: (await import('./basic.ts')).fakeClassic }),
  '@Starter': async () => ({ default: (await import('./starter.ts')).starter }),
  '@Starter::Git': async () => ({ default: (await import('./starter.ts')).starterGit }),
}
