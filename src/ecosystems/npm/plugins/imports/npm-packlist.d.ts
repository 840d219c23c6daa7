declare module 'npm-packlist' {
  /** The little that it reads of an Arborist tree. */
  interface Tree {
    path: string
    package: object
    isProjectRoot: true
    edgesOut: Map<string, unknown>
  }
  export default function packlist(tree: Tree): Promise<string[]>
}
