import { exitWhenFlushed } from '../common/process.ts'
import { runAction } from './run.ts'

await exitWhenFlushed(await runAction())
