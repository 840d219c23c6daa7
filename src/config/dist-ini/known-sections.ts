// What nextcut knows of the Dist::Zilla plugins that it does not have.

const names = (text: string) => text.trim().split(/\s+/)

/** Plugins' former names and variants, each with the plugins that do its work today. */
export const OLD_NAMES: Record<string, readonly string[] | undefined> = {
  AllFiles: ['GatherDir'],
  BumpVersionFromGit: ['Git::NextVersion'],
  'BumpVersionAfterRelease::Transitional': ['BumpVersionAfterRelease'],
  CompileTests: ['Test::Compile'],
  InstallDirs: ['ExecDir', 'ShareDir'],
  MetaYaml: ['MetaYAML'],
  'RewriteVersion::Transitional': ['RewriteVersion'],
  VersionFromMainModule: ['VersionFromModule'],
}

/** On CPAN these names belong to plugins that run Perl code, and not to nextcut's own. */
export const NAMESAKES = /^(Hook(::\w+)?|Templates)$/

/** Plugins that act only under other commands of dzil's, such as new and clean. */
export const IDLE = names(`
  Clean DistINI Git::Init GitHub::Create Run::AfterMint Run::Clean TemplateModule
`)

/** Their step after a release changes none of the project's files. */
export const FOLLOWS_RELEASE = names(`
  ArchiveRelease EmailNotify Git::CommitBuild GitHub::CreateRelease GitHub::Update GitHub::UploadRelease
  InstallRelease NotifyIRC Twitter Mastodon
`)

/** Their step after a release only writes files, for a later Git::Commit to take in. */
export const EDITS_AFTER_RELEASE = names(`
  CopyFilesFromRelease CopyFilesFromBuild GenerateFile::FromShareDir GenerateFile::ShareDir ReadmeAnyFromPod
  Regenerate::AfterReleasers
`)

/** The members of [@TestingMania] that nextcut's own has not. */
export const MANIA_LACKS = names(`
  Test::CPAN::Changes Test::EOL Test::Kwalitee Test::MinimumVersion Test::NoTabs Test::Pod::LinkCheck
  Test::Portability Test::UnusedVars Test::Version
`)

/** Plugins that may be skipped, as none changes what is installed. They are grouped by what the release then lacks. */
export const HARMLESS: [kind: string, plugins: string[]][] = [
  [
    'tests in the archive',
    names(`
      ConsistentVersionTest EOLTests HasVersionTests KwaliteeTests MinimumVersionTests NoSmartQuotes
      NoTabsTests PodSpellingTests PortabilityTests ReportVersions ReportVersions::Tiny SynopsisTests UnusedVarsTests
      CheckChangesTests DistManifestTests PodLinkTests Test::CPAN::Changes Test::ChangesHasContent
      Test::CheckChanges Test::CheckDeps Test::CheckManifest Test::CleanNamespaces Test::Compile::PerFile
      Test::DiagINC Test::EOF Test::EOL Test::Fixme Test::Kwalitee Test::Kwalitee::Extra Test::Legal
      Test::MinimumVersion Test::MixedScripts Test::NewVersion Test::NoBOM Test::NoBreakpoints Test::NoTabs
      Test::Perl::Critic::Freenode Test::Pod::Coverage::Configurable Test::Pod::Coverage::TrustMe
      Test::Pod::LinkCheck Test::Pod::No404s
      Test::PodSpelling Test::Portability Test::ReportMetadata Test::TidyAll
      Test::TrailingSpace Test::UnusedVars Test::UseAllModules Test::Version
    `),
  ],
  [
    'checks',
    names(`
      CheckIssues CheckMetaResources CheckPrereqsIndexed CheckSelfDependency
      CheckStrictVersion CheckVersionIncrement ConsistentVersion EnsureChangesHasContent EnsureLatestPerl
      EnsureNewVersion EnsureNotStale EnsurePrereqsInstalled Git::CheckFor::CorrectBranch Git::CheckFor::Fixups
      Git::CheckFor::MergeConflicts Git::Remote::Check Git::RequireBranch OnlyCorePrereqs PromptIfStale
      SchwartzRatio ValidateManifest VerifyPhases
    `),
  ],
  ['steps after the release', [...FOLLOWS_RELEASE, 'Regenerate', 'Regenerate::AfterReleasers']],
  [
    'notes in the metadata',
    names(`
      Keywords MetaConfig MetaData::BuiltWith MetaData::BuiltWith::All Prereqs::AuthorDeps Prereqs::Plugins
    `),
  ],
]
