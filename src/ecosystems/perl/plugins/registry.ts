import { INSTALL_PLUGINS } from './install/registry.ts'
import { META_PLUGINS } from './meta/registry.ts'
import { PERL_BUNDLES } from './bundles/registry.ts'
import { PERL_RELEASE_PLUGINS } from './release/registry.ts'
import { SOURCE_PLUGINS } from './source/registry.ts'
import { TEST_PLUGINS } from './tests/registry.ts'

/** The plugins for Perl distributions. Each is loaded only when a config uses it. */
export const PERL_PLUGINS = {
  ...INSTALL_PLUGINS,
  ...META_PLUGINS,
  ...PERL_BUNDLES,
  ...PERL_RELEASE_PLUGINS,
  ...SOURCE_PLUGINS,
  ...TEST_PLUGINS,
}
