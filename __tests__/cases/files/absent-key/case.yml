tag: v1.2.3
commits: ['feat: add a crank']
status: refused
problems: [missing-key]
