export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.js'],
  // Each has a script of its own: they need more than Node and git, take minutes, or test the committed dist/.
  testPathIgnorePatterns: ['<rootDir>/__tests__/(oracles|faults|install|slow)/'],
  modulePathIgnorePatterns: ['<rootDir>/__tests__/cases/'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023', experimental: { keepImportAttributes: true } } }] },
  globalSetup: '<rootDir>/__tests__/support/global-setup.js',
  globalTeardown: '<rootDir>/__tests__/support/global-teardown.js',
  testTimeout: 120_000,
  maxWorkers: '100%',
}
