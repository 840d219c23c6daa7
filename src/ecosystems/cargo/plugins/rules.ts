import { error, type Problem } from '../../../common/problem.ts'
import { CRATES_IO } from './config.ts'
import type { Crate } from './crate.ts'
import { isLicenceExpression } from './licence.ts'

const KEYWORD = /^[a-z\d][\w+-]{0,19}$/i

/** What crates.io refuses and cargo lets pass. It would say so after the push, when the tagged manifest is fixed. */
export async function checkForCratesIo(crate: Crate): Promise<Problem[]> {
  const text = (key: string) => crate.field(key)?.field?.value
  const list = (key: string) => crate.field(key)?.texts('*') ?? []
  const problems: Problem[] = []
  const refuse = (why: string, help: string) =>
    problems.push(error('crates-package', `crates.io will not take ${crate.name}: ${why}.`, help, { file: crate.file }))

  if (!text('description')) refuse('it has no description', 'Set description under [package].')
  if (Buffer.byteLength(text('description') ?? '') > 1000) refuse('its description is over 1000 bytes', 'Shorten it.')
  const licence = text('license')
  if (!licence && !text('license-file')) refuse('it has no licence', 'Set license or license-file under [package].')
  if (licence && !(await isLicenceExpression(licence)))
    refuse(
      `its licence "${licence}" is no SPDX expression`,
      'Write one, such as MIT OR Apache-2.0, or set license-file.',
    )
  for (const key of ['homepage', 'documentation', 'repository']) {
    if (!/^https?:\/\//.test(text(key) ?? 'https://'))
      refuse(`its ${key} is not a web address`, 'Start it with https://.')
  }
  for (const key of ['keywords', 'categories']) {
    if (list(key).length > 5) refuse(`it has more than five ${key}`, 'Keep five.')
  }
  for (const keyword of list('keywords').filter((each) => !KEYWORD.test(each)))
    refuse(`"${keyword}" is not a keyword`, 'Use at most 20 ASCII letters, digits, _, - and +.')
  for (const { name, range, registry = CRATES_IO } of crate.dependencies()) {
    if (range?.trim() === '*') refuse(`it takes any version of ${name}`, 'Give it a range, such as "1".')
    if (range && registry !== CRATES_IO)
      refuse(`it needs ${name} from ${registry}`, `Publish ${name} to crates.io first.`)
  }
  return problems
}
