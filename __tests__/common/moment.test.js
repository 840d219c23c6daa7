import { parseInstant, wallClock } from '../../src/common/moment.ts'

test.each([
  ['2026-03-31', 'UTC', '2026-03-31T00:00:00.000Z'],
  ['2026-01-31', 'Pacific/Auckland', '2026-01-30T11:00:00.000Z'],
  ['2026-07-01 09:30', 'America/New_York', '2026-07-01T13:30:00.000Z'],
  ['2026-07-01T09:30:15+05:45', 'America/New_York', '2026-07-01T03:45:15.000Z'],
  ['2026-09-06', 'America/Santiago', '2026-09-06T04:00:00.000Z'],
  ['2026-02-30', 'UTC', undefined],
  ['31/03/2026', 'UTC', undefined],
])('%s in %s is %s', (text, zone, expected) => {
  expect(parseInstant(text, zone)?.toISOString()).toBe(expected)
})

test('the wall clock is that of the zone', () => {
  const clock = wallClock({ instant: new Date('2025-12-31T20:00:00Z'), timeZone: 'Pacific/Auckland' })
  expect(clock).toMatchObject({ year: 2026, month: 1, day: 1, hour: 9, offset: 780 })
})
