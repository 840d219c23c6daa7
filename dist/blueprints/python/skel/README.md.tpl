# {{ name }}

{{ abstract }}

```python
from {{ snake_name }} import greet

print(greet("Ada"))
```

`python3 -m unittest discover --start-directory tests` runs the tests.

## Releasing

Write notes under the marker in `CHANGELOG.md`. Then run the Release workflow, or `nextcut release`.
