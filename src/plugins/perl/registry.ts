import { SOURCE_PLUGINS } from './source/registry.ts'

/** The plugins for Perl distributions. Each is loaded only when a config uses it. */
export const PERL_PLUGINS = {
  ...SOURCE_PLUGINS,
}
