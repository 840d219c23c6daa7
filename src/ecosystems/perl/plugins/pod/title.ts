import { replaceSpans } from '../../../../formats/field.ts'
import { packagesIn, type PerlFile } from '../source/parse.ts'

/** The values of the comments such as `# ABSTRACT: …`. */
export function statedIn(file: PerlFile, key: string): string[] {
  return valuesIn(file.tokens.flatMap((token) => (token.type === 'comment' ? token.text : [])).join('\n'), key)
}

function valuesIn(text: string, key: string): string[] {
  return [...text.matchAll(new RegExp(`^[ \\t]*#+[ \\t]*${key}:[ \\t]*(\\S.*)`, 'gm'))].map(([, value = '']) => value)
}

/** What a file's POD is called, and what it is about. */
export function titleOf(file: PerlFile): { name?: string; abstract?: string } {
  const withoutPod = file.tokens.flatMap((token) => (token.type === 'pod' ? { ...token, text: '' } : []))
  return {
    name: statedIn(file, 'PODNAME')[0] ?? packagesIn(file)[0]?.name,
    abstract: statedIn(file, 'ABSTRACT')[0] ?? valuesIn(replaceSpans(file.text, withoutPod), 'ABSTRACT')[0],
  }
}
