# {{ name }}

{{ abstract }}

```yaml
- uses: OWNER/{{ name }}@v0
  with:
    who: Ada
```

`npm test` runs the tests.

## Releasing

Write notes under the marker in `CHANGELOG.md`. Then run the Release workflow, or `nextcut release`.
