/** What has become of the commits since the last release. */
interface CommitAccount {
    total: number;
    /** How many the notes list by their subject, or by a link to them or their pull request. */
    inNotes: number;
    /** All the others. */
    leftOut: number;
    /** Those that are left out and have no type, so that nothing tells whether they matter. Newest first. */
    unclassified: {
        sha: string;
        subject: string;
    }[];
}

/** Something the user should know. An `error` refuses the release. */
interface Problem {
    level: 'error' | 'warning' | 'notice';
    /** Stable and kebab-case; each is listed in docs/problems.md. */
    code: string;
    /** What is wrong. */
    message: string;
    /** How to mend it. */
    help?: string;
    /** Relative to the repository's root. */
    file?: string;
    line?: number;
}
type Place = Pick<Problem, 'file' | 'line'>;
declare function error(code: string, message: string, help: string, place?: Place): Problem;
declare function warning(code: string, message: string, help?: string, place?: Place): Problem;
declare function notice(code: string, message: string, help?: string, place?: Place): Problem;
declare function fail(code: string, message: string, help: string, place?: Place): never;

type Status = 'planned' | 'released' | 'resumed' | 'proposed' | 'nothing' | 'superseded' | 'refused' | 'unfinished';
interface FileDiff {
    /** Relative to the repository's root. */
    path: string;
    /** A unified diff with `--- a/path` and `+++ b/path` headers, which `git apply` takes. */
    diff: string;
}
interface ReleaseSummary {
    name: string;
    /** The package's folder, relative to the repository's root. */
    path: string;
    previous: string | null;
    version: string;
    tag: string;
    prerelease: boolean;
    notes: string;
    /** Why this version. */
    reasons: string[];
    files: FileDiff[];
    /** Absent where the release is only resumed, and under the next command. */
    commits?: CommitAccount;
    /** A second commit in the same push, which opens the next development version. */
    followUp?: {
        message: string;
        files: FileDiff[];
    };
    /** The tagged commit, once it is pushed. */
    sha?: string;
    /** The tags for a container image of it: `1.3.0`, `1.3`, `1` and `latest`. Absent under the next command. */
    imageTags?: string[];
    /** Its name, where it is a snapshot. */
    snapshot?: string;
    /** No tag is made, so `tag` is only a name. */
    untagged?: true;
    /** The release's page, once it exists. */
    url?: string;
}
/** What a run did, or would do. This is the public JSON: fields are added, never changed or removed. */
interface Result {
    schema: 1;
    status: Status;
    releases: ReleaseSummary[];
    /** The packages with nothing to release. A `nothing-to-release` notice says why. */
    unchanged: Pick<ReleaseSummary, 'name' | 'path' | 'previous' | 'commits'>[];
    /** What a release does, in order, as imperative phrases: `Push main and v1.3.0 to origin`. */
    steps: string[];
    problems: Problem[];
}

type Env = Readonly<Record<string, string | undefined>>;

type PublishTarget = 'github' | 'npm' | 'cpan' | 'pypi' | 'crates' | 'rubygems';
type WorkspaceName = 'npm' | 'cargo' | 'python' | 'go';

/** One config key or option. Plain data, so that the help and the docs are generated from it. */
interface Setting {
    type: 'string' | 'boolean' | 'integer' | 'list';
    description: string;
    default?: string | boolean | number | readonly string[];
    required?: boolean;
    choices?: readonly string[];
    /** Other keys that mean the same. */
    aliases?: readonly string[];
    /** Commands, code and patterns: `;` does not start a comment in them. */
    verbatim?: boolean;
    /** Never printed. */
    secret?: boolean;
    /** Says how to mend a bad value; returns nothing for a good one. */
    check?(value: string): string | undefined;
}
type Schema = Readonly<Record<string, Setting>>;
type Value = string | boolean | number | readonly string[];
type Item<S extends Setting> = S extends {
    choices: readonly (infer Choice)[];
} ? Choice : string;
type ValueOf<S extends Setting> = {
    string: Item<S>;
    boolean: boolean;
    integer: number;
    list: readonly Item<S>[];
}[S['type']];
/** The typed values of a schema. A key is undefined only where it has no default and is not required. */
type Values<S extends Schema> = {
    readonly [Key in keyof S]: S[Key] extends {
        default: unknown;
    } | {
        required: true;
    } ? ValueOf<S[Key]> : ValueOf<S[Key]> | undefined;
};

/** Each is an action input, a CLI flag and, with `_` for `-`, a key of the config's root section. */
declare const OPTIONS: {
    readonly bump: {
        readonly type: "string";
        readonly choices: readonly ["auto", "major", "minor", "patch"];
        readonly placeholder: "size";
        readonly description: "How far to move the version";
        readonly otherwise: "auto, from the commits and the notes";
    };
    readonly 'release-as': {
        readonly type: "string";
        readonly placeholder: "version";
        readonly description: "Release this exact version";
    };
    readonly channel: {
        readonly type: "string";
        readonly placeholder: "name";
        readonly description: "Cut a prerelease on this channel: rc gives 1.3.0-rc.0, then 1.3.0-rc.1";
        readonly check: (name: string) => "Use letters, digits and hyphens, starting with a letter, as in rc." | undefined;
    };
    readonly channels: {
        readonly type: "list";
        readonly placeholder: "branch[:name]";
        readonly description: "Branches that cut prereleases, each on the channel after its colon, else on one of the branch's name";
        readonly check: (item: string) => "End it with the channel's name, as in release/*:rc." | undefined;
    };
    readonly snapshot: {
        readonly type: "string";
        readonly placeholder: "name";
        readonly description: "Publish a throwaway version under this name to the registries, with no commit, tag or changelog";
        readonly check: (name: string) => "Use up to 50 small letters, digits and hyphens, as in canary or pr-12, but not latest or a version." | undefined;
    };
    readonly trial: {
        readonly type: "boolean";
        readonly description: "Make a Perl release a trial, which CPAN does not index";
    };
    readonly package: {
        readonly type: "list";
        readonly placeholder: "name";
        readonly description: "In a monorepo, the packages to release, by name, folder or glob";
        readonly otherwise: "the one whose folder this is, else all";
    };
    readonly scheme: {
        readonly type: "string";
        readonly choices: readonly ["semver", "calver", "decimal"];
        readonly placeholder: "name";
        readonly description: "How versions are counted: on from the git tags, or from the date with calver";
        readonly otherwise: "from the tags, else semver";
    };
    readonly 'calver-format': {
        readonly type: "string";
        readonly placeholder: "format";
        readonly description: "The form of a date version, from YYYY YY 0Y MM 0M WW 0W DD 0D DDD MAJOR MINOR MICRO";
        readonly otherwise: "from the tags, else YYYY.MM.MICRO";
    };
    readonly branches: {
        readonly type: "list";
        readonly placeholder: "glob";
        readonly description: "Branches on which a stable release may be cut";
        readonly otherwise: "the default branch, and maintenance lines such as 1.x and 1.2.x";
    };
    readonly date: {
        readonly type: "string";
        readonly placeholder: "iso-8601";
        readonly description: "The release's date or moment";
        readonly otherwise: "now";
        readonly check: (text: string) => "Use ISO 8601, as in 2026-03-31 or 2026-03-31T09:00:00Z." | undefined;
    };
    readonly 'time-zone': {
        readonly type: "string";
        readonly placeholder: "zone";
        readonly description: "The zone in which the date is read";
        readonly otherwise: "UTC";
        readonly check: (name: string) => "Use an IANA name, such as UTC or Europe/Paris." | undefined;
    };
    readonly 'tag-format': {
        readonly type: "string";
        readonly placeholder: "format";
        readonly description: "The form of a tag: %v is the version and %N the package's name";
        readonly otherwise: "from the tags, else v%v";
        readonly check: (format: string) => "Put %v in it once, as in v%v." | undefined;
    };
    readonly 'ignore-tags': {
        readonly type: "list";
        readonly placeholder: "glob";
        readonly description: "Tags that are not releases, such as *-nightly*";
    };
    readonly changelog: {
        readonly type: "string";
        readonly placeholder: "path";
        readonly description: "The changelog";
        readonly otherwise: "found by its name";
    };
    readonly files: {
        readonly type: "list";
        readonly placeholder: "glob";
        readonly description: "More files in which to stamp the version";
    };
    readonly assets: {
        readonly type: "list";
        readonly placeholder: "glob";
        readonly description: "Files to attach to the GitHub Release";
    };
    readonly publish: {
        readonly type: "list";
        readonly choices: readonly [...PublishTarget[], "none"];
        readonly placeholder: "where";
        readonly description: "Where to publish after the push";
        readonly otherwise: "github, where there is a token and a GitHub repository";
    };
    readonly draft: {
        readonly type: "boolean";
        readonly description: "Leave the GitHub Release a draft";
    };
    readonly mode: {
        readonly type: "string";
        readonly choices: readonly ["push", "pr", "tag"];
        readonly placeholder: "mode";
        readonly description: "How the release lands: push commits, tags and pushes; pr keeps a release pull request; tag makes no commit";
        readonly otherwise: "push";
    };
    readonly 'verified-commit': {
        readonly type: "boolean";
        readonly description: "In mode pr, make the commit through GitHub's API, which signs it";
    };
    readonly config: {
        readonly type: "string";
        readonly placeholder: "path";
        readonly description: "The config file";
        readonly otherwise: "found by its name";
    };
    readonly 'other-config': {
        readonly type: "string";
        readonly placeholder: "tool";
        readonly description: "The other release tool whose config is read, such as release-please, or none";
        readonly otherwise: "auto: the one that is found, unless nextcut has a config or made the last release without it";
    };
    readonly 'working-directory': {
        readonly type: "string";
        readonly short: "C";
        readonly placeholder: "path";
        readonly description: "The project's folder";
        readonly otherwise: "the current folder";
    };
};
type OptionName = keyof typeof OPTIONS;
type Options = Partial<Values<typeof OPTIONS>>;

type CamelCase<Name> = Name extends `${infer Head}-${infer Rest}` ? `${Head}${Capitalize<CamelCase<Rest>>}` : Name;
type OneOrMany<Value> = Value extends readonly (infer Item)[] ? Item | readonly Item[] : Value;
/** The options of the action and the command, in camel case. A list may be given as its only item. */
type ReleaseOptions = {
    readonly [Name in Exclude<OptionName, 'working-directory' | 'date'> as CamelCase<Name>]?: OneOrMany<Options[Name]>;
} & {
    /** The release's date or moment; as text, in ISO 8601. */
    readonly date?: string | Date;
};

/** A package of a workspace, as its manifest describes it. */
interface Member {
    readonly name: string;
    /** What its tags call it, where that is neither its name nor its folder. */
    readonly tagName?: string;
    /** From the workspace's folder; `.` for a package at its top. */
    readonly path: string;
    /** Absent for a package that only the config names. */
    readonly ecosystem?: WorkspaceName;
    readonly version?: string;
    /** Its version is written once for several members, so they can only move together. */
    readonly inheritsVersion?: boolean;
    readonly isPrivate?: boolean;
    readonly needs: readonly Need[];
}
/** One member's dependency on another. */
interface Need {
    /** The other member's path. */
    readonly path: string;
    /** It does not reach the package's users. */
    readonly isDev: boolean;
    /** Though it is only for development, the other member has to be published first. */
    readonly comesFirst?: boolean;
    /** Whether the range, as the package's users have it, admits this version. */
    fits(version: string): boolean;
}

interface CommandOptions {
    /** Added to the environment, which holds the GitHub token only where a workflow has put it there for commands. */
    env?: Env;
    /** Relative to the project's folder. */
    cwd?: string;
    input?: string;
    /** Keep the output out of the log. */
    quiet?: boolean;
    /** At a terminal, let the command ask its own questions. Its output is then not captured. */
    interactive?: boolean;
}
interface CommandOutput {
    /** 127 where the program was not found. */
    code: number;
    stdout: string;
    stderr: string;
}
interface StepContext {
    /** An earlier run has pushed this release: `auto` where this run noticed, `asked` under the resume command. */
    readonly resumed?: 'auto' | 'asked';
    readonly signal?: AbortSignal;
    progress(text: string): void;
    log(line: string): void;
    /** Keeps a secret out of the log and the problems from now on. */
    mask(secret: string): void;
    /** Reports a warning or a notice. To fail, throw. */
    report(problem: Problem): void;
    /** Refuses the release where one of these files was built from another commit. Call it for what is to be published. */
    requireOwnBuild(paths: readonly string[]): void;
    /** A workspace member's version in this push, or else at its last release. */
    releasedVersionOf(member: Member): Promise<string | undefined>;
    /** The value that `make` gave when a step of this run, for any package, first asked for `key`. */
    shared<T>(key: string, make: () => T): T;
    /** Runs a program in the project's folder, with no shell. */
    exec(program: string, args?: readonly string[], options?: CommandOptions): Promise<CommandOutput>;
    /** Runs a command line from the config. The release's data reaches it only as NEXTCUT_* variables. */
    shell(command: string, options?: CommandOptions): Promise<CommandOutput>;
}
/** Work before the push. The stamped files are in the project's folder. To refuse the release, throw. */
interface Step {
    /** An imperative phrase: `Run npm test`. */
    title: string;
    /** It runs after the other steps, wherever its section stands. */
    isLast?: boolean;
    run(context: StepContext): unknown;
}
interface Asset {
    /** Its name on the release. */
    readonly name: string;
    /** Its absolute path. Absent where the release was meant to have it, but this machine does not. */
    readonly file?: string;
}
interface PublishContext extends StepContext {
    /** The tagged commit, whose files are in the project's folder while a step runs. */
    readonly commit: string;
    readonly assets: readonly Asset[];
    /** The release's page, once a step has made one. */
    readonly url?: string;
    /** The remote's tags as they are now: each name, with its commit. */
    remoteTags(): Promise<ReadonlyMap<string, string>>;
    /** Points tags on the remote at `commit`, unless they have changed since `remoteTags` was last asked. */
    moveTags(names: readonly string[]): Promise<void>;
    /** The commits of this release, newest first. */
    commits(): Promise<readonly {
        sha: string;
        parents: readonly string[];
        message: string;
    }[]>;
}
interface Published {
    url?: string;
}
/** Work that follows the push. */
interface PublishStep {
    /** An imperative phrase: `Create the GitHub Release v1.3.0`. */
    title: string;
    /** It refuses to run under a config that does not push the tag. */
    needsPushedTag?: boolean;
    /** It publishes the files of the `assets` option. */
    takesAssets?: boolean;
    /** It runs after all other steps, and not while the release is a draft. */
    isLast?: boolean;
    /** Checks rights and credentials before anything changes. A dry run names `subject` as unchecked. */
    access?: {
        subject: string;
        verify(context: StepContext): Promise<Problem[]>;
    };
    /** Runs before the commit, where a failure still undoes the release. A resumed release goes straight to `run`. */
    prepare?: Step;
    /** The names of the files that `prepare` made. The tag records them, for the context's `packed` in a later run. */
    packed?(): Promise<readonly string[]>;
    /**
     * Asks the service. Resolves to undefined where it cannot be asked just now. Without this function, refs under
     * refs/nextcut/ on the remote record that the step began and ended.
     */
    isDone?(context: PublishContext): Promise<Published | boolean | undefined>;
    /** `isDone` runs the project's own commands, so a dry run does not ask it. */
    runsCommands?: boolean;
    /** A step without `isDone` that began and did not end may be run again unasked. */
    isRepeatable?: boolean;
    run(context: PublishContext): Promise<Published | undefined>;
}
/** Work that follows a complete release. Its failure is only a warning. */
interface Announcement {
    title: string;
    run(context: PublishContext): unknown;
}

export { error, fail, notice, warning };
export type { Announcement, CommandOutput, Env, Member, Options, Place, Problem, PublishContext, PublishStep, ReleaseOptions, ReleaseSummary, Result, Schema, Setting, Step, StepContext, Value, Values };
declare global { interface AbortSignal {} }
