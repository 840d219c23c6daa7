{
  "name": {{ name | json }},
  "version": "0.1.0",
  "description": {{ abstract | json }},
{%- if author != '' %}
  "author": {{ author | json }},
{%- endif %}
{%- if spdx_license != '' %}
  "license": {{ spdx_license | json }},
{%- endif %}
  "type": "module",
  "exports": "./src/index.js",
  "files": [
    "src"
  ],
  "scripts": {
    "test": "node --test"
  }
}
