import { ReleaseOptions, CommandOutput, Env } from './chunks/types.js';
import { Result, Problem } from './index.js';

/** Each path with its content or its lines, where `null` deletes; or one text in which `-- path --` starts each file. */
type ProjectFiles = string | Readonly<Record<string, string | readonly string[] | Uint8Array | null>>;

interface TestResult extends Result {
    /** The problems that are errors. */
    errors: Problem[];
    /** The lines that the run logged, with those of its plugins and their commands. */
    messages: string[];
    exitCode: number;
}
/** A clone, and the bare repository that is its `origin`. */
interface TestProject {
    /** The clone's folder, absolute. */
    readonly directory: string;
    plan(options?: ReleaseOptions): Promise<TestResult>;
    release(options?: ReleaseOptions): Promise<TestResult>;
    /** Runs any command, such as one that a plugin adds. */
    nextcut(...args: string[]): Promise<CommandOutput>;
    /** A file of the clone. Undefined where there is none. */
    read(path: string): string | undefined;
    /** A file as the remote has it, on `main` or at a tag. Undefined where there is none. */
    readPushed(path: string, ref?: string): Promise<string | undefined>;
    /** Changes files, and commits nothing. */
    write(files: ProjectFiles): void;
    /** Writes `files`, commits all changes and pushes. */
    commit(message: string, files?: ProjectFiles): Promise<void>;
    /** git's output in the clone, less its last line end. Rejects where git fails. */
    git(...args: string[]): Promise<string>;
    /** The same in the remote. */
    remoteGit(...args: string[]): Promise<string>;
}

interface ProjectDescription {
    /** The files of the first commit. */
    files: ProjectFiles;
    /** A tag on the first commit, as the last release: `v1.2.3`. */
    tag?: string;
    /** The messages of the commits that follow. */
    commits?: readonly string[];
    /** Folders of npm packages, as paths or file URLs, that the config can name as if they were installed. */
    packages?: readonly (string | {
        readonly href: string;
    })[];
    /** Added to an environment that has little but PATH. */
    env?: Env;
}
/**
 * Makes a project in a temporary folder, and hands it to `test`. The folder is removed afterwards; where `test`
 * throws, it is kept, and the error says where.
 */
declare function withProject<T>({ files, tag, commits, packages, env }: ProjectDescription, test: (project: TestProject) => T | Promise<T>): Promise<T>;

export { withProject };
export type { ProjectDescription, TestProject, TestResult };
