import { asDecimal, minimumOf } from '../meta/ranges.ts'
import { requiredFor, type Requirements } from '../meta/requirements.ts'

/** The oldest perl that every phase of an installation accepts, in the form that any perl can read. */
export function minimumPerl(requirements: Requirements): string | undefined {
  const phases = ['runtime', 'configure', 'build', 'test']
  const onlyPerl = phases.flatMap((phase) => {
    const perl = requirements[phase]?.requires?.perl
    return perl ? [[phase, { requires: { perl } }] as const] : []
  })
  const minimum = minimumOf(requiredFor(Object.fromEntries(onlyPerl), ...phases).perl ?? '0')
  return minimum && minimum !== '0' ? asDecimal(minimum) : undefined
}
