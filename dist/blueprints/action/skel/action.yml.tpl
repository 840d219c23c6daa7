name: {{ name | json }}
description: {{ abstract | json }}
{%- if author_name != '' %}
author: {{ author_name | json }}
{%- endif %}

inputs:
  who:
    description: Whom to greet
    default: world

outputs:
  greeting:
    description: The greeting

runs:
  using: node24
  main: src/main.js
