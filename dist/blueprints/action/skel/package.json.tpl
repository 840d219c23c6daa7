{
  "name": {{ name | json }},
  "version": "0.1.0",
  "private": true,
  "description": {{ abstract | json }},
{%- if author != '' %}
  "author": {{ author | json }},
{%- endif %}
{%- if spdx_license != '' %}
  "license": {{ spdx_license | json }},
{%- endif %}
  "type": "module",
  "scripts": {
    "test": "node --test"
  }
}
