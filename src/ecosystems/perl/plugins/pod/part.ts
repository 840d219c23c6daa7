/** One section of a weaver.ini. */
export interface Part {
  plugin: string
  name: string
  /** Each key's values. */
  keys: Record<string, string[] | undefined>
}

export const textOf = ({ keys }: Part, key: string) => keys[key]?.at(-1)

export function isOn(part: Part, key: string, byDefault = false): boolean {
  const text = textOf(part, key)
  return text === undefined ? byDefault : text !== '' && text !== '0'
}
