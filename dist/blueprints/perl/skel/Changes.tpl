Revision history for {{ name }}

{% raw %}{{$NEXT}}{% endraw %}
    - The first release.
