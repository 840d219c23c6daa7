import { definePlugin } from '../../api/plugin.ts'
import { TIME_ZONE } from '../shared-settings.ts'
import { countOn } from './count-on.ts'

export default definePlugin({
  name: 'AutoVersion',
  summary: 'Takes the next version from the date.',
  settings: {
    format: { type: 'string', description: 'As the calver-format option' },
    major: { type: 'integer', description: 'The least value of MAJOR in the format' },
    time_zone: TIME_ZONE,
  },
  describe: (_, settings) => ({
    scheme: 'calver',
    calverFormat: settings.format,
    calverMajor: settings.major,
    timeZone: settings.time_zone,
  }),
  version: countOn,
})
