import { readFileSync } from 'node:fs'
import { AREAS, NAMES_FILE, unpack } from './names/index.js'

const released = JSON.parse(readFileSync(NAMES_FILE, 'utf8'))

test.concurrent.each(Object.keys(released))('keeps every released name: %s', async (area) => {
  const today = await AREAS[area]()
  const gone = unpack(released[area]).flatMap(([place, names]) =>
    names.filter((name) => !today[place]?.includes(name)).map((name) => `${place}: ${name}`),
  )
  expect(gone).toEqual([])
})
