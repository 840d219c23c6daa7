tag: 2026.01.15
commits: ['feat: add a crank']
version: 2026.03.31
args: [--calver-format, YYYY.0M.0D]
problems: [respelled]
