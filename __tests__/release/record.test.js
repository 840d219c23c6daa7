import fc from 'fast-check'
import { readRecord, writeTagMessage } from '../../src/release/state/record.ts'

const record = {
  moment: { instant: new Date('2026-03-31T09:00:00Z'), timeZone: 'Pacific/Auckland' },
  branch: 'main',
  base: 'a'.repeat(40),
  previous: '1.2.3',
  publishers: ['GitHub::Release', 'a name, with a comma'],
  draft: true,
  isTagOnly: true,
  assets: ['dist/a b.zip'],
  notes: '- One.\n\n- Two.',
}

test('format 1, as it stands in tags that are already pushed, is read whole', () => {
  const message = `v1.3.0

- One.

- Two.

Nextcut-Format: 1
Nextcut-Date: 2026-03-31T09:00:00.000Z
Nextcut-Time-Zone: Pacific/Auckland
Nextcut-Branch: main
Nextcut-Base: ${'a'.repeat(40)}
Nextcut-Previous: 1.2.3
Nextcut-Publisher: GitHub::Release
Nextcut-Publisher: a name, with a comma
Nextcut-Draft: true
Nextcut-Mode: tag
Nextcut-Asset: dist/a b.zip
Nextcut-Notes-Lines: 3
`
  expect(readRecord(message)).toMatchObject(record)
  expect(readRecord(`${message}-----BEGIN PGP SIGNATURE-----\n\nabc\n`)).toMatchObject(record)
})

test('any notes come back from the tag as they went in', () => {
  const piece = fc.constantFrom('\n', '# a', ' ', 'é', 'v1', '\n\nNextcut-Format: 1\n', 'Nextcut-Draft: false\n')
  const text = fc.array(piece).map((pieces) => pieces.join(''))
  fc.assert(
    fc.property(text, fc.boolean(), (notes, isInTitle) => {
      const message = writeTagMessage(isInTitle ? `v1\n\n${notes}` : 'v1', { ...record, notes })
      expect(readRecord(message)).toMatchObject({ ...record, notes })
    }),
    { seed: 1 },
  )
})

test("another tool's tag has no record", () => {
  expect(readRecord('v1.0.0\n\nSigned-off-by: A <a@example.com>\n')).toBeUndefined()
})
