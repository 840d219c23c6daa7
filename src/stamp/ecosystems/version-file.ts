import type { Ecosystem } from '../manifest.ts'

export const versionFile: Ecosystem = (files) => {
  const path = files.list().find((name) => name === 'VERSION')
  const text = path && files.read(path)
  const value = text ? /^v?(\d\S*)$/.exec(text.trim())?.[1] : undefined
  if (!path || !text || !value) return undefined
  const start = text.indexOf(value)
  return { path, version: value, fields: () => [{ path, start, end: start + value.length, value }] }
}
