import { definePlugin } from '../../api/plugin.ts'

export default definePlugin({
  name: 'FakeRelease',
  summary: 'Stands in for a publisher, and uploads nothing. The Git plugins still commit, tag and push.',
  settings: {},
  publish: ({ name, version }) => ({
    step: {
      title: `Pretend to publish ${name} ${version}`,
      isDone: () => Promise.resolve(true),
      run(context) {
        context.log(`Fake release of ${name} ${version}: nothing was uploaded`)
        return Promise.resolve(undefined)
      },
    },
  }),
})
