import { run } from './sandbox.js'

/** Resolves to what npm prints, and rejects if it fails. Its registry is the dead end on loopback. */
export async function npm(cwd, ...args) {
  // On Windows npm is a script, which only the shell can start.
  const command = process.platform === 'win32' ? ['cmd', ['/c', 'npm', ...args]] : ['npm', args]
  const { code, stdout, stderr } = await run(...command, { cwd })
  if (code !== 0) throw new Error(`npm ${args.join(' ')} failed:\n${stderr}${stdout}`)
  return stdout
}
