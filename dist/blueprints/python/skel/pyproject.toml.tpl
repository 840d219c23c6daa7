[build-system]
requires = ["setuptools>=77"]
build-backend = "setuptools.build_meta"

[project]
name = {{ name | json }}
version = "0.1.0"
description = {{ abstract | json }}
readme = "README.md"
requires-python = ">=3.9"
{%- if author_name != '' %}
authors = [{ name = {{ author_name | json }}{% if author_email != '' %}, email = {{ author_email | json }}{% endif %} }]
{%- endif %}
{%- if spdx_license != '' %}
license = {{ spdx_license | json }}
{%- endif %}

[tool.setuptools.packages.find]
include = ["{{ snake_name }}*"]
