import { testCells } from './cells.js'

testCells('monorepo')
