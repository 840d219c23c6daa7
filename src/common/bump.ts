export type Bump = 'major' | 'minor' | 'patch'

/** A bump, and the evidence for it in words. */
export interface BumpHint {
  bump: Bump
  reason: string
}

const ORDER: Bump[] = ['major', 'minor', 'patch']

export function highestBump(hints: readonly BumpHint[]): Bump | undefined {
  return ORDER.find((bump) => hints.some((hint) => hint.bump === bump))
}
