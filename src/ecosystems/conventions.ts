/** What a project's language makes usual, where its own files show nothing yet. */
export function conventionsOf({ isPerl }: { isPerl?: boolean }) {
  return isPerl
    ? { changelog: 'Changes', marker: '{{$NEXT}}', prefersDecimal: true, hasTrials: true }
    : { changelog: 'CHANGELOG.md', marker: '<<$NEXT>>', prefersDecimal: false, hasTrials: false }
}

/** How a distribution is tested, by the first of these files that it has. */
export const TEST_COMMANDS = {
  'Makefile.PL': ['perl Makefile.PL', 'make', 'make test'],
  'Build.PL': ['perl Build.PL', 'perl Build', 'perl Build test'],
  'package.json': ['npm install --no-audit --no-fund', 'npm test'],
  'Cargo.toml': ['cargo test'],
  'go.mod': ['go test ./...'],
  'pom.xml': ['mvn --batch-mode test'],
  'pyproject.toml': ['python3 -m pytest'],
  Makefile: ['make test'],
}
