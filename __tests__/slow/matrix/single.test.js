import { testCells } from './cells.js'

testCells('single')
