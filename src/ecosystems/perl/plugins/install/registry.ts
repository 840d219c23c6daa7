export const INSTALL_PLUGINS = {
  ExecDir: async () => ({ default: (await import('./folders.ts')).execDir }),
  InstallGuide: () => import('./install-guide.ts'),
  MakeMaker: () => import('./make-maker.ts'),
  ModuleBuild: () => import('./module-build.ts'),
  ModuleBuildTiny: () => import('./module-build-tiny.ts'),
  ModuleShareDirs: async () => ({ default: (await import('./folders.ts')).moduleShareDirs }),
  ShareDir: async () => ({ default: (await import('./folders.ts')).shareDir }),
}
