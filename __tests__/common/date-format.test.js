import { formatDate } from '../../src/common/date-format.ts'

const instant = new Date('2027-01-03T04:05:06.078Z')

test.each([
  ['UTC', 'yyyy-MM-dd HH:mm:ssZZZZZ VVVV', '2027-01-03 04:05:06+00:00 UTC'],
  ['America/New_York', 'yyyy-MM-dd HH:mm:ssZZZZZ VVVV', '2027-01-02 23:05:06-05:00 America/New_York'],
  ['Asia/Tokyo', 'VVV zzz Z ZZZZZ', 'JST JST +0900 +09:00'],
  ['Europe/Berlin', 'zzz', 'CET'],
  ['America/St_Johns', 'Z', '-0330'],
  ['Asia/Kathmandu', 'zzz', '+0545'],
  ['UTC', 'dd-MMM-yyyy', '03-Jan-2027'],
  ['UTC', 'EEE EEEE, MMMM d, yy', 'Sun Sunday, January 3, 27'],
  ['UTC', 'ccc LLL y', 'Sun Jan 2027'],
  ['UTC', 'YYYY-ww DDD', '2026-53 003'],
  ['America/Toronto', 'h:mm a', '11:05 PM'],
  ['UTC', "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'", '2027-01-03T04:05:06.078Z'],
  ['UTC', 'yyyy-MM-ddTHH:mmXXX', '2027-01-03T04:05Z'],
  ['UTC', "H 'o''clock' ''yy", "4 o'clock '27"],
  ['UTC', '', ''],
])('in %s, %s gives %s', (timeZone, pattern, expected) => {
  expect(formatDate({ instant, timeZone }, pattern)).toBe(expected)
})
