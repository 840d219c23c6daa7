# Generated from src/ by `npm run generate`.
name: nextcut
description: 'Cut a release: next version, changelog, version files, commit, tag and publish. Previews pull requests.'
branding:
  icon: scissors
  color: purple
inputs:
  dry-run:
    description: Plan only; auto means true on pull request and merge queue events, where false is refused. Takes auto, true or false.
    default: auto
  token:
    description: The token for pushing, publishing and commenting.
    default: ${{ github.token }}
  comment:
    description: Keep the preview in a comment on the pull request. Takes true or false.
    default: 'true'
  resume:
    description: The tag of a pushed release to finish, in place of making a new one.
  bump:
    description: 'How far to move the version. Takes auto, major, minor or patch. Default: auto, from the commits and the notes.'
  release-as:
    description: Release this exact version.
  channel:
    description: 'Cut a prerelease on this channel: rc gives 1.3.0-rc.0, then 1.3.0-rc.1.'
  channels:
    description: Branches that cut prereleases, each on the channel after its colon, else on one of the branch's name. One item a line.
  snapshot:
    description: Publish a throwaway version under this name to the registries, with no commit, tag or changelog.
  trial:
    description: Make a Perl release a trial, which CPAN does not index. Takes true or false.
  package:
    description: 'In a monorepo, the packages to release, by name, folder or glob. One item a line. Default: the one whose folder this is, else all.'
  scheme:
    description: 'How versions are counted: on from the git tags, or from the date with calver. Takes semver, calver or decimal. Default: from the tags, else semver.'
  calver-format:
    description: 'The form of a date version, from YYYY YY 0Y MM 0M WW 0W DD 0D DDD MAJOR MINOR MICRO. Default: from the tags, else YYYY.MM.MICRO.'
  branches:
    description: 'Branches on which a stable release may be cut. One item a line. Default: the default branch, and maintenance lines such as 1.x and 1.2.x.'
  date:
    description: "The release's date or moment. Default: now."
  time-zone:
    description: 'The zone in which the date is read. Default: UTC.'
  tag-format:
    description: "The form of a tag: %v is the version and %N the package's name. Default: from the tags, else v%v."
  ignore-tags:
    description: Tags that are not releases, such as *-nightly*. One item a line.
  changelog:
    description: 'The changelog. Default: found by its name.'
  files:
    description: More files in which to stamp the version. One item a line.
  assets:
    description: Files to attach to the GitHub Release. One item a line.
  publish:
    description: 'Where to publish after the push. Takes github, npm, crates, pypi, rubygems, cpan or none. One item a line. Default: github, where there is a token and a GitHub repository.'
  draft:
    description: Leave the GitHub Release a draft. Takes true or false.
  mode:
    description: 'How the release lands: push commits, tags and pushes; pr keeps a release pull request; tag makes no commit. Takes push, pr or tag. Default: push.'
  verified-commit:
    description: In mode pr, make the commit through GitHub's API, which signs it. Takes true or false.
  config:
    description: 'The config file. Default: found by its name.'
  other-config:
    description: 'The other release tool whose config is read, such as release-please, or none. Default: auto: the one that is found, unless nextcut has a config or made the last release without it.'
  working-directory:
    description: "The project's folder. Default: the current folder."
outputs:
  status:
    description: 'How the run ended: planned, released, resumed, proposed, nothing, superseded, refused or unfinished.'
  released:
    description: true if the status is released or resumed, else false.
  version:
    description: The version that was or would be released.
  previous-version:
    description: The last release before this run.
  tag:
    description: The version's tag; empty for a snapshot.
  image-tags:
    description: 'The tags for a container image of this version, one a line: 1.3.0, 1.3, 1 and latest.'
  major:
    description: The version's first number, as written.
  minor:
    description: The version's second number, as written.
  patch:
    description: The version's third number, as written; empty if it has only two.
  prerelease:
    description: true if the version is a prerelease, else false.
  notes:
    description: The release notes, cut at a line if they are very long.
  notes-file:
    description: The path of a file that holds the whole notes.
  sha:
    description: The tagged commit, once it is pushed.
  url:
    description: The release's page, once it exists.
  json:
    description: The result as JSON, without its diffs and notes if it is very long.
runs:
  using: node24
  main: dist/action.js
