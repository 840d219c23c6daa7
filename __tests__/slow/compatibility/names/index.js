import { action, commandLine, config, moduleExports, problemCodes } from './declared.js'
import { runs } from './observed.js'
import { types } from './types.js'

/** Each gives today's names, as a list for each place. */
export const AREAS = { types, runs, action, commandLine, config, problemCodes, moduleExports }

export const NAMES_FILE = new URL('../names.json', import.meta.url)

/** In the file, places that have the same names share a line. */
export function pack(places) {
  const placesByNames = new Map()
  for (const [place, names] of Object.entries(places)) {
    const text = [...new Set(names)].sort().join(' ')
    if (text) placesByNames.set(text, [...(placesByNames.get(text) ?? []), place])
  }
  return Object.fromEntries([...placesByNames].map(([text, sharing]) => [sharing.sort().join(', '), text]).sort())
}

export function unpack(packed = {}) {
  return Object.entries(packed).flatMap(([places, text]) => places.split(', ').map((place) => [place, text.split(' ')]))
}
