import { availableParallelism } from 'node:os'
import config from '../../jest.config.js'

export default {
  ...config,
  rootDir: '../..',
  testMatch: ['<rootDir>/__tests__/faults/**/*.test.js'],
  testPathIgnorePatterns: [],
  testTimeout: 600_000,
  // The fault points share one registry, so they run side by side within a file.
  maxWorkers: 1,
  maxConcurrency: Math.min(availableParallelism(), 8),
}
