import config from '../../jest.config.js'

export default {
  ...config,
  rootDir: '../..',
  testMatch: ['<rootDir>/__tests__/install/*.test.js'],
  testPathIgnorePatterns: [],
  testTimeout: 300_000,
}
