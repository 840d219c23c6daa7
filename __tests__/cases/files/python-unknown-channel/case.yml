tag: v1.2.3
commits: ['feat: add a crank']
args: [--channel, next]
status: refused
problems: [unspellable-version]
