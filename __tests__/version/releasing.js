export const at = (iso, timeZone = 'UTC') => ({ instant: new Date(iso), timeZone })

/** The next version after `tags`, which HEAD reaches. `elsewhere` are tags on other branches. */
export function nextAfter(scheme, tags, { elsewhere = [], ...rest } = {}) {
  const sorted = tags.toSorted(scheme.compare)
  return scheme.next({
    last: sorted.at(-1),
    lastStable: sorted.findLast((version) => !scheme.isPrerelease(version)),
    taken: [...tags, ...elsewhere],
    bump: 'patch',
    explicit: false,
    moment: at('2026-12-18T12:00Z'),
    ...rest,
  }).version
}

/** Matches a thrown problem with this code, whose message or help holds `words`. */
export function refusal(code, words = '') {
  return {
    asymmetricMatch: ({ problems: [problem] = [] }) =>
      problem?.code === code && `${problem.message} ${problem.help}`.includes(words),
  }
}
