node_modules/
*.tgz
