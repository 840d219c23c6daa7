// Adds today's public names to names.json. It never removes one.
import { readFileSync, writeFileSync } from 'node:fs'
import teardown from '../../support/global-teardown.js'
import { AREAS, NAMES_FILE, pack, unpack } from './names/index.js'

const released = JSON.parse(readFileSync(NAMES_FILE, 'utf8'))
for (const [area, collect] of Object.entries(AREAS)) {
  const places = await collect()
  if (area === 'runs') dropUndeclared(places, Object.fromEntries(unpack(released.types)))
  for (const [place, names] of unpack(released[area])) (places[place] ??= []).push(...names)
  released[area] = pack(places)
}
writeFileSync(NAMES_FILE, `${JSON.stringify(released, null, 2)}\n`)
await teardown()

/** A plugin can see more than the types declare, but only what they declare is promised. */
function dropUndeclared(places, types) {
  for (const place of Object.keys(places).filter((place) => /^(Plugin\.|CommandContext)/.test(place))) {
    const [, context, field] = /^(.*?(?:\(\d\)|Context))(?:\.(\w+))?$/.exec(place)
    const fieldType =
      types[context].includes(field) && (types[`PlanContext.${field}`] ?? types[`BuildContext.${field}`])
    const declared = field ? fieldType || [] : types[context]
    places[place] = places[place].filter((name) => declared.includes(name))
  }
}
