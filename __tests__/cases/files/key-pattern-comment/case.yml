tag: v1.2.3
commits: ['feat: add a crank']
version: 1.3.0
