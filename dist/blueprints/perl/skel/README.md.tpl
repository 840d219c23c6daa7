# {{ module }}

{{ abstract }}

`prove -l t` runs the tests.

## Releasing

Write notes under the marker in `Changes`. Then run the Release workflow, or `nextcut release`.
