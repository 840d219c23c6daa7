tag: v1.2.3
commits:
  - message: 'feat: greet by name'
    files:
      index.js: "export const greet = (name) => `Hello, ${name}`\n"
  - 'docs: mend a typo'
version: 1.3.0
new-tag: v1.3.0
message: 'chore(release): v1.3.0'
