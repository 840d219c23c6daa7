export const SOURCE_PLUGINS = {}
