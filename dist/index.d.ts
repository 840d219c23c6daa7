import { ReleaseOptions, Env, Result, Values, Options, Member, Value, Place, StepContext, Schema, Problem, Step, PublishStep, Announcement, Setting } from './chunks/types.js';
export { PublishContext, ReleaseSummary, error, fail, notice, warning } from './chunks/types.js';

type Bump = 'major' | 'minor' | 'patch';
/** A bump, and the evidence for it in words. */
interface BumpHint {
    bump: Bump;
    reason: string;
}

/** One thing that a release brings, whether a commit, a changelog, a change file or a plugin tells of it. */
interface Change {
    /** The line as written, type and scope included. */
    title: string;
    /** In lower case. Not set where the line is not a conventional one. */
    type?: string;
    scope?: string;
    subject: string;
    /** What breaks: the footer's text, else the subject. */
    breaking?: string;
    /** The numbers of the issues that it closes. */
    closes?: string[];
    /** The numbers of all the issues that its body names. Another repository's is `owner/name#12`. */
    mentions?: string[];
    /** The version that its `Release-As:` footer names. */
    releaseAs?: string;
    /** Its commit. Empty where it has none. */
    sha: string;
    /** Its commit's author. */
    author?: {
        name: string;
        email: string;
    };
    /** The bump that its author asks for, in place of the one that `type` gives. */
    bump?: Bump;
    /** The step that a setting or a label gives it, in place of the one that `type` gives. */
    step?: Bump | 'none';
    /** The heading that it stands under in generated notes, whatever its type. */
    section?: string;
    /** Why that bump, in words. */
    reason?: string;
    /** Markdown that stands for it in the notes, as it is. */
    notes?: string;
    /** Those notes are in a changelog already. */
    isInChangelog?: boolean;
    /** The change file that it comes from, which the release deletes. */
    file?: string;
    /** The pull request that it stands for. Only the forge knows its author and its labels. */
    pull?: {
        number: number;
        commits: readonly string[];
        author?: string;
        labels?: readonly string[];
        /** The label that gives it its `step`. */
        sizedBy?: string;
        /** It is the first of its author's to be merged. */
        isFirst?: boolean;
    };
}

/** A project's files as text. Paths use `/` and are relative to the project's folder. */
interface Files {
    /** The files in the folder that git tracks, or those in the whole repository. */
    list(scope?: 'repository'): readonly string[];
    /** The file with the edits planned so far, or as it was before them. Undefined where there is none. */
    read(path: string, state?: 'unedited'): string | undefined;
}
/** A file's whole new text. It is saved in the encoding that the file had. */
interface Edit {
    path: string;
    text: string;
}
/** Deletes a file in the release commit. */
interface Deletion {
    path: string;
    text: null;
}

interface RunOptions extends ReleaseOptions {
    /** The project's folder, as a path or a file URL; else the current one. */
    readonly cwd?: string | {
        readonly href: string;
    };
    /** For git and the project's commands; else `process.env`. */
    readonly env?: Env;
    /** For GitHub; else GITHUB_TOKEN or GH_TOKEN from `env`. */
    readonly token?: string;
    /** Gets each finished step, and each line that a command prints. Without it, the run is silent. */
    readonly log?: (line: string) => void;
    /** Is asked once, before the commit, where the config has ConfirmRelease. Without it, the release goes ahead. */
    readonly confirm?: (question: string, plan: Result) => boolean | Promise<boolean>;
    /** Stops the run; before the push, everything is put back. */
    readonly signal?: AbortSignal;
}

declare const STYLE_NAMES: readonly ["angular", "conventionalcommits", "release-please", "release-plz", "commitizen", "python-semantic-release"];
type StyleName = (typeof STYLE_NAMES)[number];
/** Each pattern looks like a commit's first line: `docs`, `fix(deps)`, `*!` or `chore: bump *`. */
interface CommitRules {
    steps?: Readonly<Partial<Record<Bump | 'none', readonly string[]>>>;
    /** In the order of the notes. */
    sections?: readonly {
        pattern: string;
        title: string;
    }[];
    hidden?: readonly string[];
    /** Globs from the config's folder. A change to these files counts for nothing. */
    ignoredPaths?: readonly string[];
    /** Footers that mark a break, besides `BREAKING CHANGE`. */
    breakingKeywords?: readonly string[];
    /** Whether a commit needs a type to call for a release. Else the history tells. */
    isConventional?: boolean;
    /** The steps that a major and a minor change take below 1.0.0. */
    belowOne?: {
        major?: Bump;
        minor?: Bump;
    };
    /** The Liquid file that writes the notes, from the project's folder. */
    template?: string;
    /** The tool whose way of writing notes is followed. */
    style?: StyleName;
    /** A paragraph that starts as a conventional commit does is a change of its own. */
    readsParagraphs?: boolean;
}

interface Commit {
    /** Empty for the commit that squashing a pull request would make. */
    sha: string;
    parents: readonly string[];
    message: string;
    author?: Change['author'];
}

/** Where another tool writes a commit's words differently. */
interface Spelling {
    /** What stands for `@name`, in place of a code span. */
    mention?: (found: string, repositoryUrl: string | undefined) => string | undefined;
    /** Angle brackets are written as entities. */
    hasEntities?: boolean;
    /** The folder that `#12` links to. Null for no link. */
    issuePath?: string | null;
}

type Order = (a: Change, b: Change) => number;
interface Style {
    spelling?: Spelling;
    /** What opens an item that has a scope. */
    scope: (scope: string) => string;
    /** What follows the subject. */
    tail: (change: Change, url: string | undefined) => string;
    /** The issues that an item names after "closes". */
    issues?: 'closes' | 'mentions';
    hasCapitals?: boolean;
    /** Sections come in the order of the alphabet, unless the config lists them. */
    sortsSections?: boolean;
    /** Else the newest is first. */
    order?: Order;
    /** A break is marked in its item, or listed again under a title. */
    breaking: {
        mark: string;
    } | {
        title: string;
        isLast?: boolean;
        needsFooter?: boolean;
    };
    /** The change as the tool's notes take it. */
    reread?: (change: Change) => Change;
}

/** How the project's past notes were made of its commits. */
interface Manner {
    /** Leaves out the changes that it leaves out, and gives the rest their `section`. */
    arrange(changes: readonly Change[]): Change[];
    /** Puts changes that are newest first in its own order. `usual` holds unless past entries go against it. */
    sort?: (changes: readonly Change[], usual?: Order) => readonly Change[];
    /** Whether it has one list, without sections. */
    isFlat?: boolean;
    /** Its sections. */
    order?: readonly string[];
    /** Writes one item, without a bullet. */
    item?: (change: Change, repositoryUrl: string | undefined, style?: Style) => string;
}

/** A package's commits, and how its project reads them. */
interface Telling {
    /** Newest first. */
    readonly commits: readonly Commit[];
    /** With those of the other packages, which show what each merge has brought in. */
    readonly allCommits: readonly Commit[];
    /** What some commits say, under the project's rules. */
    changesIn(commits: readonly Commit[]): Change[];
    /** False for a commit that only makes a release, or takes one back. */
    isChange(commit: Commit): boolean;
}

/** The release's instant, and the zone in which its date is read. */
interface Moment {
    instant: Date;
    /** An IANA name, such as `Pacific/Auckland`. */
    timeZone: string;
}

interface DirtyFile {
    /** Relative to the repository's root. */
    path: string;
    state: 'staged' | 'modified' | 'deleted' | 'untracked' | 'conflicted';
    /** Set where HEAD has the file with other permissions than the work tree. */
    committedMode?: number;
}

/** The commit that added a file. */
interface AddingCommit {
    sha: string;
    /** Its author's address. */
    email: string;
    /** The subject of the commit that brought the file to this branch: its own, or a merge's. */
    landedAs: string;
    /** All of its author's commits that added a file in the same folders, newest first. */
    byAuthor(): {
        sha: string;
        email: string;
    }[];
}

/** The lines that only one side of a change to a file has, without trailing spaces. */
interface ChangedLines {
    path: string;
    removed: string[];
    added: string[];
}

interface GitHubRepository {
    serverUrl: string;
    apiUrl: string;
    owner: string;
    repo: string;
    /** The repository's web page. */
    url: string;
}

type Parameters = Record<string, unknown>;
interface Upload {
    name: string;
    size: number;
    /** Called afresh for each try. */
    open(): AsyncIterable<Uint8Array>;
}
interface GitHubApi {
    /** `{owner}` and `{repo}` in the route are filled in. Failures throw a GitHubError. */
    request<T>(route: string, parameters?: Parameters): Promise<T>;
    /** The items of every page. `isEnough` sees each page that has a next one, and may end the list there. */
    list<T>(route: string, parameters?: Parameters, isEnough?: (page: readonly T[]) => boolean): Promise<T[]>;
    /** Streams bytes to a release's `upload_url`, once. */
    upload<T>(url: string, upload: Upload): Promise<T>;
    /** Streams the bytes that a route serves, once. */
    download(route: string, parameters?: Parameters): AsyncIterable<Uint8Array>;
    /** Repeats `attempt` while its failure is in doubt. It must first look whether an earlier try took effect. */
    retrying<T>(attempt: () => Promise<T>): Promise<T>;
}

type SchemeName = 'semver' | 'calver' | 'decimal';
/** All that decides the next version. */
interface NextInput {
    /** The highest release that HEAD reaches, prereleases included. */
    last?: string;
    /** The highest stable release that HEAD reaches. */
    lastStable?: string;
    /** Every version tagged on any branch. */
    taken: readonly string[];
    /** What the changes since `lastStable` call for, or what the user asked for. */
    bump: Bump;
    /** The user asked for `bump`, so it is taken literally even below 1.0.0. */
    explicit: boolean;
    /** The steps that a major and a minor change take below 1.0.0. Both are minor otherwise. */
    belowOne?: {
        major?: Bump;
        minor?: Bump;
    };
    channel?: string;
    /** The version in the project's manifest, as spelled there (`2.2.0-SNAPSHOT`, `2.2.0.dev0`). */
    declared?: string;
    /** Set on a maintenance branch: `[1]` for `1.x`, `[1, 2]` for `1.2.x`. */
    line?: readonly number[];
    moment: Moment;
}
interface NextVersion {
    version: string;
    /** Sentences for what the bump alone does not explain: a floor, the first release, the date. */
    reasons: string[];
}
/** A way to number releases. Versions are spelled as in the tags, without the tag's prefix. */
interface Scheme {
    name: SchemeName;
    /** For calver. */
    format?: string;
    /** A version of this scheme, for error messages. */
    example: string;
    /** False for aliases such as `1`, `2.1.x` and `nightly`, unless the scheme counts that way. */
    isVersion(text: string): boolean;
    compare(a: string, b: string): number;
    isPrerelease(version: string): boolean;
    /** `rc` for `1.3.0-rc.2`. */
    channelOf(version: string): string | undefined;
    /** Throws a ProblemError where there is no version higher than `last`. */
    next(input: NextInput): NextVersion;
}

/** Sections that hold data and run nothing. Each may stand in the project's config or in the user-wide one. */
declare const STASHES: {
    readonly '%User': {
        readonly name: {
            readonly type: "string";
            readonly description: "Your name";
        };
        readonly email: {
            readonly type: "string";
            readonly description: "Your email address";
        };
    };
    readonly '%Rights': {
        readonly license_class: {
            readonly type: "string";
            readonly aliases: readonly ["license"];
            readonly description: "The licence, such as MIT or Perl_5";
        };
        readonly copyright_holder: {
            readonly type: "string";
            readonly description: "Who holds the copyright";
        };
        readonly copyright_year: {
            readonly type: "string";
            readonly description: "The year or years of the copyright";
        };
    };
    readonly '%PAUSE': {
        readonly username: {
            readonly type: "string";
            readonly aliases: readonly ["user"];
            readonly description: "Your PAUSE id";
        };
        readonly password: {
            readonly type: "string";
            readonly secret: true;
            readonly description: "Your PAUSE password";
        };
    };
};
type StashName = keyof typeof STASHES;
type Stashes = {
    readonly [Name in StashName]?: Values<(typeof STASHES)[Name]>;
};
/** What the config says of the project: its root keys, else the stashes. */
interface Metadata {
    readonly abstract?: string;
    /** Each as `Name <email>`. */
    readonly authors: readonly string[];
    readonly license?: string;
    readonly copyrightHolder?: string;
    readonly copyrightYear?: string;
    /** Relative to the project's folder. */
    readonly mainModule?: string;
}

/** A section of the config. Files are relative to the repository's root. */
interface Configured {
    readonly name: string;
    readonly settings: Readonly<Record<string, Value | undefined>>;
    readonly place: Place;
    placesOf(key: string): Place[];
}
interface FinderContext {
    readonly name: string;
    /** What there is to choose from. */
    readonly files: Files;
    readonly metadata: Metadata;
    find(finders: readonly string[]): Promise<string[]>;
}
interface SetupContext {
    /** The project's folder, absolute. */
    readonly directory: string;
    /** The same folder, relative to the repository's root. */
    readonly path: string;
    /** The options given for this run, over those of the config's root section. */
    readonly options: Options;
    readonly env: Env;
    readonly files: Files;
    /** Set where the tags show that the main manifest is not the usual one: its path, or null for none. */
    readonly mainManifest?: string | null;
    /** Set where the project is released as a part, or as the whole, of a workspace. */
    readonly workspace?: {
        /** The workspace's folder, from the project's. */
        readonly path: string;
        readonly members: readonly Member[];
        /** The members that this project's release covers. */
        readonly released: readonly Member[];
        /** The names of the packages that have this file among their `changelogs`. Complete once `describe` has run. */
        writersOf?(path: string): readonly string[];
    };
    readonly metadata: Metadata;
    /** The config's sections for one plugin. */
    sectionsOf(plugin: string): readonly Configured[];
    /** The project's stash of that name, else the user-wide one. */
    stash<Name extends StashName>(name: Name): Stashes[Name];
}
interface ProjectContext extends SetupContext {
    readonly name: string;
    /** The version that the project's manifest has now. */
    readonly declaredVersion?: string;
    /** Who is releasing: from the stashes, else from git's config. */
    readonly author: {
        readonly name?: string;
        readonly email?: string;
        readonly pauseId?: string;
    };
    readonly moment: Moment;
    /** The paths that any of these finders choose among `files`, or else among the project's tracked files. */
    find(finders: readonly string[], files?: Files): Promise<string[]>;
    /** The branch that the release lands on. */
    readonly branch?: string;
    /** Uncommitted changes anywhere in the repository, by paths relative to the project's folder. */
    readonly dirty: readonly DirtyFile[];
    /** A merge, rebase or the like that is under way. */
    readonly operation?: string;
    /** Set where the project is built into an archive. */
    readonly archiveFormat?: 'tar.gz' | 'zip';
    /** The URL of the git remote of that name, without credentials. */
    remoteUrl(name: string): string | undefined;
    /** Absent where the repository is not on GitHub. `api` is absent without a token. */
    readonly github?: {
        readonly repository: GitHubRepository;
        readonly api?: () => Promise<GitHubApi>;
    };
}
interface PastRelease {
    readonly version: string;
    readonly tag: string;
    readonly commit: string;
}
interface History {
    readonly scheme: Scheme;
    /** The releases on every branch, highest first. */
    readonly releases: readonly PastRelease[];
    /** The highest release that HEAD reaches, prereleases included. */
    readonly last?: PastRelease;
    readonly lastStable?: PastRelease;
    /** `last` was tagged on another branch, so its files may never have been this one's. */
    readonly isLastElsewhere?: boolean;
    /** The prereleases since `lastStable` that HEAD reaches, highest first. */
    readonly prereleases: readonly PastRelease[];
    /** The commit that `last` tags. */
    readonly lastCommit?: Commit & {
        readonly date: Date;
    };
    /** The messages of the first few commits after `lastStable`, oldest first. */
    readonly openingMessages: readonly string[];
    /** What the commits since `lastStable` say. */
    readonly changes: readonly Change[];
    /** What the commits since `last` say. */
    readonly newChanges: readonly Change[];
    /** The last commits that are released, and what they say. Newest first. A shallow clone fetches them. */
    released(most: number): Promise<{
        commits: readonly Commit[];
        changes: readonly Change[];
    }>;
    /** A file as it was at `last`, or at another release. */
    readAtLastRelease(path: string, release?: PastRelease): Promise<string | undefined>;
    /** The commits that some releases tag, in their order. */
    commitsOf(releases: readonly PastRelease[]): Promise<((Commit & {
        readonly date: Date;
    }) | undefined)[]>;
    /** What the commits that made a release changed in the project's folder. */
    linesChangedBy(release: PastRelease): Promise<ChangedLines[]>;
    /** The text files that may name `last`, `lastStable` or the version after them, also around a member's folder. */
    filesNearLastVersion(): Promise<string[]>;
    /** A file as each of the first few commits after `lastStable` has it, oldest first. */
    readAfterLastRelease(path: string): Promise<string[]>;
    /** The `uses` in the record of `last`. Undefined where nextcut did not make that release. */
    usedAtLastRelease(): Promise<readonly string[] | undefined>;
    /** The project's other files that changed when `text` came into a file, since `last`. Undefined if no commit brought it. */
    filesChangedWith(path: string, text: string): Promise<string[] | undefined>;
    /** The commits that added some files, in their order. */
    commitsThatAdded(paths: readonly string[]): Promise<(AddingCommit | undefined)[]>;
    /** In the preview of a pull request, the files that it changes, anywhere in the repository. */
    proposedFiles(): Promise<string[] | undefined>;
    /** The history of the package whose release covers a member of the workspace, if any does. */
    ofMember(member: Member): History | undefined;
}
interface HistoryContext extends ProjectContext {
    readonly history: History;
    /** False where the edits serve only for publishing and no commit keeps them, as in mode tag. */
    readonly keepsEdits: boolean;
    /** A merged release pull request has written the files already, so the notes are only read, and edits are ignored. */
    readonly isWritten?: boolean;
}
interface RetellContext extends HistoryContext, Telling {
}
interface VersionContext extends HistoryContext {
    /** What the changes call for, or what the user asked for. */
    readonly bump: Bump;
    readonly isBumpExplicit: boolean;
    /** The steps that a major and a minor change take below 1.0.0, where the config sets them. */
    readonly belowOne?: {
        readonly major?: Bump;
        readonly minor?: Bump;
    };
}
interface NotesContext extends HistoryContext {
    readonly version: string;
    readonly tag: string;
    readonly prerelease: boolean;
    /** Every release of this push, this one included. */
    readonly together: ReleaseContext['together'];
    /** The notes as the plugins before this one have them. */
    readonly notes?: string;
    /** A plugin has had the last word on `notes`, and the changelogs are asked again, to write them. */
    readonly areNotesFinal?: boolean;
    /** What the pending phase gave that is in no changelog yet, as Markdown. */
    readonly pendingNotes: string;
    /** What the config settles of the commits' notes, which a changelog's style then leaves alone. */
    readonly notesForm?: 'sections' | 'template';
    /** The notes that the commits give, as Markdown. */
    notesFromCommits(style: {
        links: boolean;
        /** Groups to show that are hidden otherwise, in lower case, such as `documentation`. */
        sections?: readonly string[];
        /** Only the commits that touch this folder, from the project's. */
        folder?: string;
        manner?: Manner;
        /** False to leave out the items for siblings that have moved, and the upkeep that then is all that is left. */
        tellsUpdates?: boolean;
    }): Promise<string>;
}
/** Where a build goes, from the project's folder. */
interface BuildPaths {
    readonly folder: string;
    readonly archive: string;
}
/** All that publishing may rely on, since a later run must be able to rebuild it from the tag. */
interface ReleaseContext extends ProjectContext {
    readonly version: string;
    readonly tag: string;
    readonly prerelease: boolean;
    readonly previous?: string;
    readonly notes: string;
    /** No stable release on any branch is higher. */
    readonly isHighest: boolean;
    readonly draft: boolean;
    /** Every release of this push, this one included. */
    readonly together: readonly {
        readonly name: string;
        readonly version: string;
        readonly tag: string;
    }[];
    readonly scheme: Scheme;
    /** In a resumed release, the names of the files that its publishers packed in the first run. */
    readonly packed?: readonly string[];
    /** Set where the project is built. They exist from `afterBuild` and from `test` on. */
    readonly build?: BuildPaths;
    /** The tag that a version, or a part of one, has in this project. */
    tagOf(version: string): string;
    /** The releases among some tags, highest first. */
    releasesIn(tags: ReadonlyMap<string, string>): PastRelease[];
}
interface PlanContext extends ReleaseContext, HistoryContext, Pick<NotesContext, 'pendingNotes'> {
}

interface DistFile {
    readonly path: string;
    /** The name of the section that added it. */
    readonly addedBy: string;
    /** The project's file that it was gathered from. Absent for a generated one. */
    readonly source?: string;
    readonly isExecutable: boolean;
}
/** `read` gives no text for a binary file, or for one that is made at the end. */
interface Distribution extends Files {
    about(path: string): DistFile | undefined;
}
interface Prerequisite {
    phase: 'configure' | 'build' | 'test' | 'runtime' | 'develop' | `x_${string}`;
    relation: 'requires' | 'recommends' | 'suggests' | 'conflicts' | `x_${string}`;
    name: string;
    /** As its ecosystem writes a minimum or a range; `0` for any. */
    version: string;
}
/** `files` are the project's, as released. `find` chooses among the distribution's. */
interface BuildContext extends ReleaseContext {
    readonly dist: Distribution;
    /** What the plugins so far have declared. A name may stand more than once. */
    readonly prerequisites: readonly Prerequisite[];
    /** What the plugins so far have said of the distribution, merged: maps by key, and lists joined. */
    readonly meta: Readonly<Record<string, unknown>>;
    /** `meta` with what the meta phase will add to it, for a plugin that writes such facts into files before then. */
    metaAhead(): Promise<BuildContext['meta']>;
    /** The authors of all commits before the release, or of those that touch `paths`, as `Name <email>`, busiest first. */
    commitAuthors(paths?: readonly string[]): Promise<{
        author: string;
        commits: number;
    }[]>;
}
/** Every phase has run, and the files are being written. */
interface FinishContext extends BuildContext, Pick<StepContext, 'exec' | 'report'> {
    /** A file's final bytes. One that is made at the end is made first. */
    bytesOf(path: string): AsyncIterable<Uint8Array>;
}
type Make = (context: FinishContext) => string | Uint8Array | Promise<string | Uint8Array>;
/**
 * `source` gathers a file of the project. `text` can be rewritten by later plugins. `make` runs at the end, when all
 * files, prerequisites and metadata are known, and never in a dry run. With `replaces` it takes the place of a file
 * of that path, which is otherwise an error.
 */
type NewFile = {
    path: string;
    isExecutable?: boolean;
    replaces?: boolean;
} & ({
    source: string;
} | {
    text: string;
} | {
    make: Make;
});
/** A file that the build writes into the project. It joins the release commit. */
interface WriteBack {
    path: string;
    make: Make;
    /** `nextcut build` leaves it alone. */
    isForReleaseOnly?: boolean;
}
/** What a plugin may answer in any of the build's phases. The changes to files apply in this order. */
interface BuildChanges {
    add?: NewFile[];
    /** The encoding to read a file in, or `bytes` for one that is not text. */
    encodings?: {
        path: string;
        encoding: string;
    }[];
    rename?: {
        from: string;
        to: string;
    }[];
    edits?: Edit[];
    remove?: readonly string[];
    prerequisites?: Prerequisite[];
    /** The names of prerequisites to drop. */
    notRequired?: readonly string[];
    meta?: Record<string, unknown>;
    writeBack?: WriteBack[];
}

/** Facts about the project. For each, an option wins, then the last plugin that gives it. */
interface Description {
    name?: string;
    /** The version that the manifest has now. */
    declaredVersion?: string;
    /** The next version, where the project sets it by hand. */
    version?: string;
    /** Each release moves `version` on by itself, so that it is ahead is no sign that a release is wanted. */
    movesVersionOn?: boolean;
    firstVersion?: string;
    isPerl?: boolean;
    /** A leading v is part of the version, as in Perl's v1.2.3, and not of the tag alone. */
    keepsV?: boolean;
    scheme?: SchemeName;
    calverFormat?: string;
    calverMajor?: number;
    tagFormat?: string;
    /** Recognises past tags where `tagFormat` would not. Its first group is the version. */
    tagPattern?: RegExp;
    timeZone?: string;
    /** The changelogs that the plugin may write. Every plugin's count. */
    changelogs?: string[];
    /** The project's own commit types, steps and sections. */
    commits?: CommitRules;
    draft?: boolean;
    /** The remote that is pushed to. */
    remote?: string;
    /** Where the project is built into an archive, its kind. */
    archiveFormat?: 'tar.gz' | 'zip';
    /** What the project's files say, for where its config is silent. */
    metadata?: Partial<Metadata>;
}
/** What some commits come to. */
interface Retold {
    changes: (Pick<Change, 'subject'> & Partial<Change>)[];
    /** Something that decides their step could not be read. It refuses a release whose step the user has not chosen. */
    unreadStep: Problem;
    /** Writes their notes in place of the usual ones. */
    layOut: (changes: readonly Change[], style: {
        links: boolean;
    }) => Promise<{
        notes: string;
        sections: {
            title: string;
            changes: Change[];
        }[];
    }>;
}
/** What the maintainer has written for the next release. */
interface Pending {
    /** The project has a place for hand-written notes. */
    hasMarker: boolean;
    notes: string;
    /** The notes stand in a changelog that this plugin keeps. */
    isInChangelog: boolean;
    hints: BumpHint[];
    /** Each gets an item in the notes, and calls for a patch unless it says otherwise. The release deletes its `file`. */
    changes: {
        subject: string;
        bump?: Bump;
        file?: string;
    }[];
    /** A version chosen in advance, below which the release will not go. */
    floor?: string;
    /** The version that these changes lead to, unless another source, or the user, asks for more. */
    version?: string;
    /** The channel that the project is on, unless an option names one. */
    channel?: string;
    /** The project tells every change this way, so commits call for nothing. */
    ignoresCommits?: boolean;
    /** Why the package must not be released, as a sentence. */
    heldBack?: string;
    /** This plugin writes the entry in place of those that answer `isInChangelog`. */
    replacesChangelogs?: boolean;
}
interface CommitSpec {
    message: string;
    signoff?: boolean;
    /** Which changed files join the planned edits in the commit. */
    includes?(path: string): boolean;
}
interface TagSpec {
    /** The start of the tag's message. The notes and the record follow it. */
    message: string;
    signed?: boolean;
    /** The other tools whose files the release went by, for the tag's record. */
    uses?: string[];
}
/** Each phase's context and result, in the order in which the phases run. They only read. */
interface Phases {
    describe: [SetupContext, Description];
    /** Checks that hold whether or not there is anything to release. */
    inspect: [ProjectContext, object];
    /** The first plugin to give `changes` puts them in place of what the commits say. */
    retell: [RetellContext, Partial<Retold>];
    pending: [HistoryContext, Partial<Pending>];
    version: [VersionContext, NextVersion];
    notes: [NotesContext, {
        notes?: string;
        isInChangelog?: boolean;
        edits?: (Edit | Deletion)[];
    }];
    edit: [PlanContext, {
        edits: (Edit | Deletion)[];
    }];
    check: [PlanContext, object];
    /** From here to `afterBuild`, they run again when a release is resumed, since publishing may need what they build. */
    beforeBuild: [ReleaseContext, {
        step?: Step;
    }];
    /** These five put the distribution together in memory. A plugin that gathers makes the project build one. */
    gather: [BuildContext, BuildChanges];
    prune: [BuildContext, BuildChanges];
    munge: [BuildContext, BuildChanges];
    prereqs: [BuildContext, BuildChanges];
    meta: [BuildContext, BuildChanges];
    /** A step that writes the build's folder by other means, in place of those five. */
    build: [ReleaseContext & {
        readonly isRelease: boolean;
    }, {
        step?: Step;
    }];
    afterBuild: [ReleaseContext, {
        step?: Step;
    }];
    test: [ReleaseContext, {
        step?: Step;
    }];
    beforeRelease: [ReleaseContext, {
        step?: Step;
    }];
    /** In these three, a later plugin's answer amends an earlier one's. */
    confirm: [PlanContext, {
        question?: string;
    }];
    commit: [PlanContext, Partial<CommitSpec>];
    tag: [PlanContext, Partial<TagSpec>];
    /** A second commit in the same push. Its files are the released ones. The last plugin to answer wins. */
    followUp: [PlanContext, {
        edits: (Edit | Deletion)[];
        message: string;
    }];
    push: [PlanContext, object];
    publish: [ReleaseContext, {
        step?: PublishStep;
    }];
    /** Follows the publishers, and waits while the release is a draft. */
    afterRelease: [ReleaseContext, {
        step?: PublishStep;
    }];
    announce: [ReleaseContext, {
        step?: Announcement;
    }];
}
type Phase = keyof Phases;
/** Any phase may also report problems, by returning them or by throwing a ProblemError. */
type Outcome<P extends Phase> = Phases[P][1] & {
    problems?: Problem[];
};
type MaybePromise<T> = T | Promise<T>;
/** The config section that a plugin runs for. Files are relative to the repository's root. */
interface SectionInfo {
    /** What follows the `/` in its header, else the plugin's name. */
    readonly name: string;
    readonly place: Place;
    /** Where each value of a key was written: one place for each item of a list. */
    placesOf(key: string): Place[];
}
interface CommandContext extends SetupContext, Pick<StepContext, 'exec' | 'log' | 'signal'> {
    /** The project's name. */
    readonly name: string;
    /** Writes a line of the command's result to stdout. `log` writes to stderr. */
    print(line: string): void;
}
interface PluginCommand<Settings> {
    description: string;
    /** `args` are the words after the command's name. A number that it returns is the exit code. */
    run(context: CommandContext, args: readonly string[], settings: Settings): unknown;
}
type PhaseFunctions<Settings> = {
    [P in Phase]?: (context: Phases[P][0], settings: Settings, section: SectionInfo) => MaybePromise<Outcome<P> | undefined>;
};
/** The keys that `otherKeys` lets in arrive beside the declared ones. */
type SettingsOf<S extends Schema> = Values<S> & Readonly<Record<string, Value | undefined>>;
interface Plugin$1<S extends Schema = Schema> extends PhaseFunctions<SettingsOf<S>> {
    name: string;
    summary: string;
    settings: S;
    /** Accepts any further key, as a setting of this kind. */
    otherKeys?: Setting;
    /** It runs the project's code while planning, as every user's plugin does, so it is skipped where that is not trusted. */
    runsProjectCode?: boolean;
    /** In the tag and push phases it amends the answer of the plugin that decides them. A user's does by default. */
    amends?: boolean;
    /** Its steps work on the build, so in a monorepo they run for each package. */
    usesBuild?: boolean;
    /** It gathers the project's own files. Where no plugin does, Git::GatherDir is implied. */
    gathersSources?: boolean;
    /** Makes each of its sections a finder, under the section's name. */
    finder?(context: FinderContext, settings: SettingsOf<S>): MaybePromise<readonly string[]>;
    /** The built-in finder that its sections add to. */
    answersFor?: string;
    /** More commands for the command line, by name. */
    commands?: Readonly<Record<string, PluginCommand<SettingsOf<S>>>>;
}

type Optional<Whole, Key extends keyof Whole> = Omit<Whole, Key> & Partial<Pick<Whole, Key>>;
/** The default export of a plugin's module. */
type Plugin<S extends Schema = Schema> = Optional<Plugin$1<S>, 'summary' | 'settings'>;
type MemberValue = string | number | boolean | readonly string[] | undefined;
/** What would stand in a section's header, alone or with the section's name and keys. */
type BundleMember = string | {
    plugin: string;
    name?: string;
    settings?: Readonly<Record<string, MemberValue>>;
} | false | undefined;
/** The default export of a bundle's module. */
interface Bundle<S extends Schema = Schema> {
    summary?: string;
    settings?: S;
    members(settings: Values<S>): readonly BundleMember[] | Promise<readonly BundleMember[]>;
}
/** Gives a plugin's functions the types of its own settings. */
declare function definePlugin<const S extends Schema>(plugin: Plugin<S>): Plugin<S>;
/** Gives a bundle's `members` the types of its own settings. */
declare function defineBundle<const S extends Schema>(bundle: Bundle<S>): Bundle<S>;

/** What a release would do. Changes nothing. A failure is a result too, with its `status` and `problems`. */
declare function plan(options?: RunOptions): Promise<Result>;
/** Makes the release, or finishes an unfinished one. A failure is a result too, with its `status` and `problems`. */
declare function release(options?: RunOptions): Promise<Result>;

export { Problem, PublishStep, Result, Setting, Step, StepContext, defineBundle, definePlugin, plan, release };
export type { BuildContext, Bundle, CommandContext, Edit, HistoryContext, NotesContext, PlanContext, Plugin, ProjectContext, ReleaseContext, RunOptions, SetupContext, VersionContext };
