// The preset ships no types. These are the parts that notes.ts uses.
declare module 'conventional-changelog-conventionalcommits' {
  interface CommitType {
    type: string
    section: string
    hidden?: boolean
  }

  export const DEFAULT_COMMIT_TYPES: readonly CommitType[]

  export default function createPreset(config: {
    types: readonly CommitType[]
    commitUrlFormat: string
    issueUrlFormat: string
  }): { writer: { mainTemplate: string } }
}
