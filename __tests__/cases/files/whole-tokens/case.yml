tag: v0.0.2
commits: ['fix: oil the crank']
version: 0.0.3
args: [--files, README.md]
