const standard = (name: keyof typeof import('./standard.ts')) => async () => ({
  default: (await import('./standard.ts'))[name],
})

export const TEST_PLUGINS = {
  CheckChangeLog: () => import('./check-change-log.ts'),
  CheckExtraTests: () => import('./run-extra-tests.ts'),
  CriticTests: standard('critic'),
  ExtraTests: () => import('./extra-tests.ts'),
  MetaTests: standard('metaTests'),
  PodCoverageTests: standard('podCoverage'),
  PodSyntaxTests: standard('podSyntax'),
  PodTests: standard('podTests'),
  RunExtraTests: () => import('./run-extra-tests.ts'),
  'Test::Compile': () => import('./compile.ts'),
  'Test::Perl::Critic': standard('critic'),
  'Test::ReportPrereqs': () => import('./report-prereqs.ts'),
}
