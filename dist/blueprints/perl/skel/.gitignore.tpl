/.build/
/{{ name }}-*
