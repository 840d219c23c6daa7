import { Visitor } from 'rolldown/utils'

const STAND_IN = '__awaitInEntry'

/**
 * Once it sees an await at the top level, Rolldown writes a file for every import() to keep the order of execution.
 * Nothing imports an entry, so its awaits can change no order. They pass for calls until the chunks are made.
 */
export const entryAwaitsHidden = {
  name: 'entry-awaits-hidden',
  transform: {
    filter: { id: /[\\/]src[\\/][^\\/]+[\\/]main\.ts$/ },
    handler(code, id) {
      if (!this.getModuleInfo(id).isEntry) return null
      const edits = []
      const AwaitExpression = ({ start, end }) => edits.push([start, 'await'.length, `${STAND_IN}(`], [end, 0, ')'])
      new Visitor({ AwaitExpression }).visit(this.parse(code, { lang: 'ts' }))
      return edits
        .sort(([a], [b]) => b - a)
        .reduce((text, [at, length, added]) => text.slice(0, at) + added + text.slice(at + length), code)
    },
  },
  renderChunk: (code, { isEntry }) => (isEntry ? code.replaceAll(`${STAND_IN}(`, '(await ') : null),
}
