# 😀 version: 1.2.3
name: widget
version:   '1.3.0' # ours
appVersion: "1.2.3"
dependencies:
  - version: 1.2.3
