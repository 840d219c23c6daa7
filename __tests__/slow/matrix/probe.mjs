// A user's plugin for the phases that no [Run::*] section reaches. $FAIL names the one that fails.
const objection = (phase, { env }) =>
  env.FAIL === phase ? [{ level: 'error', code: 'probe', message: `${phase} objects.`, help: 'Let it pass.' }] : []

const succeeds = async (step, words) => (await step.shell(`sh "$STEP" ${words}`)).code === 0

function stepOf(phase, { name }) {
  return {
    title: `Probe: ${phase} ${name}`,
    async run(step) {
      if (!(await succeeds(step, phase))) throw new Error(`${phase} failed.`)
    },
  }
}

export default {
  name: 'Probe',
  inspect: (context) => ({ problems: objection('inspect', context) }),
  check: (context) => ({ problems: objection('check', context) }),
  publish: (context) => ({
    step: {
      ...stepOf('upload', context),
      access: { subject: 'the probe', verify: async () => objection('access', context) },
      prepare: stepOf('prepare', context),
      isDone: (step) => succeeds(step, 'has upload'),
    },
  }),
  announce: (context) => ({ step: stepOf('announce', context) }),
}
