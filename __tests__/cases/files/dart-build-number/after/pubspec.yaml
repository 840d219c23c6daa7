name: widget
version: 1.3.0+46
