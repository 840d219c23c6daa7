// Puts users' text into GitHub's Markdown so that it cannot break the page or notify anyone.
import { clipLines } from '../common/clip.ts'
import { printable, printableLines } from './safe-text.ts'

const LINE_LIMIT = 4000

// Invisible, so unlike a backslash it does no harm where it lands inside code.
const JOINER = '\u2060'

const MENTION = /(?<![a-z\d])@|&(?=#0{0,7}64;|#x0{0,6}40;|commat;)/gi
const ISSUE_NUMBER = /(?<!&)#(?=\d)/g
const HTML_TAG = /<(?!https?:\/\/)(?=[a-z/!?])/gi
const ADDRESS = /https?:\/\/[^\s<>()[\]`]*/gi
// Links through this host lead to the same page, but add no "mentioned this" entry to it.
const ISSUE_ADDRESS = /^https:\/\/github\.com(?=\/[^/]+\/[^/]+\/(?:issues|pull)\/\d)/

function quiet(text: string): string {
  return text
    .replace(ADDRESS, (address) => address.replaceAll('@', '%40').replace(ISSUE_ADDRESS, 'https://redirect.github.com'))
    .replace(MENTION, `$&${JOINER}`)
    .replace(ISSUE_NUMBER, `#${JOINER}`)
}

/** Kept short, so that one long name or message cannot push its whole paragraph off the page. */
function oneLine(text: string): string {
  return clipLines(printable(text), LINE_LIMIT, '…').replace('\n\n', '')
}

/** Plain text on one line. */
export function escaped(text: string): string {
  return quiet(oneLine(text).trim())
    .replace(/[\\`*_[\]<>&|~#$]/g, '\\$&')
    .replace(/^[-+]/, '\\$&')
    .replace(/^(\d+)([.)])(?=\s|$)/, '$1\\$2')
}

function backticksAround(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0)
  return '`'.repeat(Math.max(least, longest + 1))
}

export function codeSpan(text: string): string {
  const ticks = backticksAround(text, 1)
  const padding = ticks.length > 1 ? ' ' : ''
  return `${ticks}${padding}${oneLine(text)}${padding}${ticks}`
}

export function fenced(text: string, language: string): string {
  const fence = backticksAround(text, 3)
  return [`${fence}${language}`, ...printableLines(text.trimEnd()), fence].join('\n')
}

/** For where Markdown is not read. */
export function htmlCode(text: string): string {
  return `<code>${printable(text).replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)}</code>`
}

/** `body` is Markdown, shown when the reader opens `summary`, which is HTML. */
export function folded(summary: string, body: string): string {
  return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`
}

export function link(text: string, url: string): string {
  const target = printable(url).replace(/[\s<>\\]/g, encodeURIComponent)
  return `[${escaped(text)}](<${target}>)`
}

/**
 * Renders users' Markdown, except its HTML. The quote's end closes whatever they left open, such as a fence,
 * so the result may also be cut at any line.
 */
export function quoted(markdown: string): string {
  return printableLines(markdown.trimEnd())
    .map((line) => `> ${quiet(line).replace(HTML_TAG, `<${JOINER}`)}`)
    .join('\n')
}
