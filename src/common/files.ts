/** A project's files as text. Paths use `/` and are relative to the project's folder. */
export interface Files {
  /** The files in the folder that git tracks, or those in the whole repository. */
  list(scope?: 'repository'): readonly string[]
  /** The file with the edits planned so far, or as it was before them. Undefined where there is none. */
  read(path: string, state?: 'unedited'): string | undefined
}

/** A file's whole new text. It is saved in the encoding that the file had. */
export interface Edit {
  path: string
  text: string
}

/** Deletes a file in the release commit. */
export interface Deletion {
  path: string
  text: null
}
