name: widget
version: 1.2.3+45
