/** A workflow's lines that install Dist::Zilla and what a dist.ini needs, and keep them for the next run. */
export function dzilSteps(folder: string): string[] {
  const config = (folder === '.' ? 'dist.ini' : `${folder}/dist.ini`).replaceAll("'", "''")
  const key = `perl-\${{ runner.arch }}-\${{ steps.perl.outputs.version }}-\${{ hashFiles('${config}') }}`
  const install = 'cpanm --notest --local-lib "$HOME/perl5"'
  return [
    // These two lines go on from the checkout's.
    '  with:',
    "    fetch-depth: 0 # dzil's plugins may read the whole history",
    '- id: perl',
    '  run: |',
    `    perl -e 'print "version=$^V\\n"' >> "$GITHUB_OUTPUT"`,
    '    echo "$HOME/perl5/bin" >> "$GITHUB_PATH"',
    '    echo "PERL5LIB=$HOME/perl5/lib/perl5" >> "$GITHUB_ENV"',
    '- uses: actions/cache@v5',
    '  with:',
    '    path: ~/perl5',
    `    key: ${JSON.stringify(key)}`,
    '- name: Install Dist::Zilla, its plugins and what the tests need',
    '  shell: bash',
    ...(folder === '.' ? [] : [`  working-directory: ${JSON.stringify(folder)}`]),
    '  run: |',
    '    sudo apt-get update -q && sudo apt-get install -qy cpanminus',
    `    ${install} Dist::Zilla`,
    `    dzil authordeps --missing | xargs -r ${install}`,
    `    V=0.001 dzil listdeps --author --missing | xargs -r ${install}`,
  ]
}
