export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.js'],
  // The first need more than Node and git, and the second take minutes: npm run test:oracles and test:faults.
  testPathIgnorePatterns: ['<rootDir>/__tests__/oracles/', '<rootDir>/__tests__/faults/'],
  modulePathIgnorePatterns: ['<rootDir>/__tests__/cases/'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023', experimental: { keepImportAttributes: true } } }] },
  globalSetup: '<rootDir>/__tests__/support/global-setup.js',
  globalTeardown: '<rootDir>/__tests__/support/global-teardown.js',
  testTimeout: 120_000,
  maxWorkers: '100%',
}
