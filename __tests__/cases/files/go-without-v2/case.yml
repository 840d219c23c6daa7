tag: v1.2.3
commits: ['feat!: drop the crank']
status: refused
problems: [go-module-path]
