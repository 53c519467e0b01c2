// Valid input at the far ends of the limits. Each is solved once, since a solver may remember its last results.
import { solve } from '../lib/index.js'
import { once, report, round } from './report.js'

const times = (first, last) => Array.from({ length: 2000 }, (_, i) => first + ((last - first) * i) / 1999)

function slowInput(what, seconds, model, params, outputs) {
  const measured = once(() => solve({ model, params }, { outputs })) / 1000
  report(`\`${model}\`, ${what}`, `${round(measured)} s`, `≤ ${seconds} s`, measured <= seconds)
}

slowInput('50 on/off sources, capacity 300, horizon 500, all outputs', 9.4, 'correlated-arrivals', {
  source: { kind: 'onOff', sources: 50 },
  capacity: 300,
  horizon: 500,
})

// At this deadline the dam chain has its most states, and reaches the time 66,000 within its 100,000 steps.
const deadline = 200
slowInput('load 0.999, 2,000 late points, all outputs', 8.2, 'deadline-continuous', {
  load: 0.999,
  deadline,
  horizon: 500,
  at: times(60_000, 100_000),
})
slowInput('the dam curves at the time 66,000', 1.8, 'deadline-continuous', { deadline, at: [66_000] }, [
  'damLowerCdf',
  'damUpperCdf',
])
