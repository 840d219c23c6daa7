# Changelog

<<$NEXT>>

- The first release.
