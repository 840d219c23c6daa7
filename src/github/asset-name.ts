/** The name that GitHub will give an uploaded file. It is uploaded under this name, so that it can be found again. */
export function assetName(fileName: string): string {
  const parts = fileName
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .split(/[^\w+@-]+/)
  return `${parts[0] === '' ? 'default.' : ''}${parts.filter(Boolean).join('.')}`.replace(/\.$/, '')
}
