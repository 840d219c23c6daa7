# {{ name }}

{{ abstract }}

```js
import { greet } from '{{ name }}'

console.log(greet('Ada'))
```

`npm test` runs the tests.

## Releasing

Write notes under the marker in `CHANGELOG.md`. Then run the Release workflow, or `nextcut release`.
