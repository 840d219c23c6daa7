# 😀 version: 1.2.3
name: widget
version:   '1.2.3' # ours
appVersion: "1.2.3"
dependencies:
  - version: 1.2.3
