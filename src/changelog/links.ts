import { bulletOf } from './lines.ts'
import { LONGEST_TITLE, parseTitle, URL_PATTERN, wordsOf } from './titles.ts'

/** The release that links are moved on to, and the one before it. */
export interface Step {
  version: string
  tag: string
  previousVersion?: string
  previousTag?: string
}

/** `[label]: url`, or reStructuredText's `.. _label: url`, in pieces that join up again. */
export interface Definition {
  open: string
  label: string
  close: string
  url: string
  rest: string
  /** The label is a version or the marker's. */
  isOfSection: boolean
}

export function definitionOf(text: string): Definition | undefined {
  if (text.length > 2 * LONGEST_TITLE) return undefined
  const match =
    /^( {0,3}\[)([^\]]+)(\]:[ \t]*<?)([^\s>]+)(.*)$/.exec(text) ?? /^(\.\. _`?)([^:`]+)(`?: +)(\S+)(.*)$/.exec(text)
  if (!match) return undefined
  const [, open = '', label = '', close = '', url = '', rest = ''] = match
  if (!url.includes('/')) return undefined
  const isOfSection = /^(?:v?\d+\.\d|unreleased|upcoming|next\b|(?:head|main|master)$)/i.test(label)
  return { open, label, close, url, rest, isOfSection }
}

interface Comparison {
  base: string
  from: string
  dots: string
  to: string
  query: string
}

export function comparisonOf(url: string): Comparison | undefined {
  const [, base, from = '', dots = '', to = '', query = ''] =
    /^(.*?(?<!\/branches)\/compare\/)(.+?)(\.{2,3})([^?#]+)(.*)$/.exec(url) ?? []
  return base ? { base, from, dots, to, query } : undefined
}

const COMPARE_WORDS = /^(?:(?:compare|full|all|view|see|the|diff|changes|changelog|commits|since|with)(?: |$))+$/

/** Whether a line is no more than `[Full Changelog](…/compare/v1.1.0...v1.2.0)`. */
export function isCompareLine(text: string): boolean {
  if (text.length > LONGEST_TITLE || !text.includes('/compare/') || definitionOf(text)?.isOfSection) return false
  const { template, urls, version } = parseTitle(text)
  const namesOnlyBase = !version || /\b(?:since|with) v?\ue000/.test(template)
  return (
    urls.length === 1 && namesOnlyBase && /^\S/.test(text) && !bulletOf(text) && COMPARE_WORDS.test(wordsOf(template))
  )
}

/** A line that links to a comparison, with the link moved, and with the version that it now starts at in its words. */
export function movedLine(text: string, moveUrl: (url: string) => string, since: string | undefined): string {
  const moved = text.replace(URL_PATTERN, moveUrl)
  return since === undefined || moved === text ? moved : moved.replace(/(?<=\b(?:since|with) v?)\d+\.[\w.-]*\w/, since)
}

/** A comparison that ends at a branch, made to end at the release. */
export function endedAtRelease(url: string, step: Step): string {
  const comparison = comparisonOf(url)
  if (!comparison || /\d/.test(comparison.to)) return url
  const { base, from, dots, query } = comparison
  return base + from + dots + refsLike(from, step).next + query
}

/** The refs of the step's two releases, spelled like `ref`. The link may be to a repository with other tags. */
function refsLike(ref: string, step: Step): { previous: string; next: string } {
  const { version, tag, previousVersion, previousTag } = step
  if (ref === previousTag) return { previous: ref, next: tag }
  const known = previousVersion && ref.endsWith(previousVersion) ? ref.length - previousVersion.length : undefined
  const at = known ?? ref.replace(/%[\da-f]{2}/gi, '___').search(/\d+\.\d/)
  if (at === -1) return { previous: previousTag ?? ref, next: tag }
  const prefix = ref.slice(0, at)
  return { previous: previousVersion ? prefix + previousVersion : ref, next: prefix + version }
}

/** The new release's link, from that of an earlier release. Undefined where it names no version, as a milestone's. */
export function releaseUrl(url: string, itsVersion: string, step: Step): string | undefined {
  const comparison = comparisonOf(url)
  if (comparison) {
    const { previous, next } = refsLike(comparison.to, step)
    return comparison.base + previous + comparison.dots + next + comparison.query
  }
  if (!url.includes(itsVersion)) return undefined
  // Bitbucket and Azure name the release before it as well.
  const isPair = /\/compare|branchCompare/.test(url)
  return url
    .split(itsVersion)
    .map((part) => (isPair ? replaceVersion(part, step.previousVersion ?? itsVersion) : part))
    .join(step.version)
}

function replaceVersion(url: string, version: string): string {
  const start = url.search(/\/compare|branchCompare/) + 1
  const pattern = /(%[\da-f]{2})|\d+(?:\.\d+)+(?:-[a-z]+(?:\.?\d+)?)?/gi
  return url.slice(0, start) + url.slice(start).replace(pattern, (_, escape?: string) => escape ?? version)
}

/** What becomes of the marker's link, and the link that it gives the new release. */
export function markerUrls(url: string, step: Step): { marker: string; release?: string } {
  const comparison = comparisonOf(url)
  if (comparison) {
    const { base, from, dots, to, query } = comparison
    const { previous, next } = refsLike(from, step)
    const release =
      from === to ? base.replace(/compare\/$/, 'releases/tag/') + next : base + previous + dots + next + query
    return { marker: base + next + dots + to + query, release }
  }
  const [, repository, branch] = /^(https:\/\/github\.com\/[^/]+\/[^/]+)\/commits\/([^?#]+)$/.exec(url) ?? []
  if (repository && branch && !step.previousTag) {
    return {
      marker: `${repository}/compare/${step.tag}...${branch}`,
      release: `${repository}/releases/tag/${step.tag}`,
    }
  }
  return { marker: /\/compare|branchCompare/.test(url) ? replaceVersion(url, step.version) : url }
}
