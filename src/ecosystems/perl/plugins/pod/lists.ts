import { command, paragraph, type Element, type Region } from './elements.ts'

/** Turns each region such as `=for :list`, whose lines start with `*`, `1.` or `=`, into `=over` and its items. */
export function withListsSpelledOut(elements: readonly Element[], format: string): Element[] {
  return elements.flatMap((each) => (each.kind === 'region' && each.format === format ? listOf(each) : each))
}

function listOf({ format, content, children }: Region): Element[] {
  let number = 0
  const items = children.flatMap((child) => {
    if (child.kind !== 'ordinary') return withListsSpelledOut([child], format)
    return child.content.split(/\n(?=(?:[=*]|\d+\.)[ \t]+\S)/).flatMap((piece) => {
      const [, mark, label = '', more = ''] = /^([=*]|\d+\.)[ \t]+(.+)([^]*)/.exec(piece) ?? []
      if (!mark) return paragraph(piece)
      // Indented lines go on from a bullet's or a number's own.
      const [wrapped = ''] = (mark !== '=' && /^(?:\n[ \t].*)+/.exec(more)) || []
      const text = [mark === '=' ? '' : label + wrapped.replace(/\n[ \t]+/g, ' '), more.slice(wrapped.length + 1)]
      const item = command('item', mark === '=' ? label : mark === '*' ? mark : String(++number))
      return [item, ...text.filter(Boolean).map(paragraph)]
    })
  })
  return [command('over', /:over<(\d+)>/.exec(content)?.[1] ?? '4'), ...items, command('back')]
}
