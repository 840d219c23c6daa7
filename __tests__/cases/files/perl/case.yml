tag: v0.009
commits: ['feat: add a crank']
version: 0.010
