import type { CourseLesson } from '../course-lesson'

const inCalls = { arrivalRate: '/h', serviceRate: 'min' }
const inErlangs = { arrivalRate: 'erlangs', serviceRate: 'min' }
const blocking = { output: 'lossProbability' } as const

const HOLDING_TIME = 180
const group = (servers: number, erlangs: number) =>
  ({ servers, waitingPlaces: 0, serviceRate: 1 / HOLDING_TIME, arrivalRate: erlangs / HOLDING_TIME }) as const

export const lesson: CourseLesson<never> = {
  steps: [
    {
      model: 'queue',
      output: 'offeredTraffic',
      vary: 'serviceRate',
      set: group(10, 6),
      view: { units: inCalls, from: 1 / 480, to: 1 / 60, xScale: 'linear' },
      prompt:
        'Telephone calls reach an office at {arrivalRate}, and a call holds a line for {serviceRate} on average. The offered traffic a, in erlangs, is the arrival rate times the mean holding time. What is the offered traffic?',
      question: {
        kind: 'number',
        asks: { output: 'offeredTraffic' },
        draw: { serviceRate: { from: 2, to: 6, step: 1 }, arrivalRate: { from: 90, to: 240, step: 30 } },
        given: [],
      },
      answer:
        'Both numbers need the same unit of time, so a = {arrivalRate} × {serviceRate} ÷ (60 min/h) = {answer}. This is the mean number of lines that would be busy if every call found a free line.',
    },
    {
      model: 'queue',
      ...blocking,
      vary: 'servers',
      set: group(3, 2),
      view: { units: inErlangs, from: 1, to: 8, yScale: 'linear' },
      prompt:
        'A call that finds all c lines (the servers) busy is blocked, which means lost. For Poisson arrivals, the Erlang B formula gives the blocking probability: B = (a^c/c!) / (1 + a + a²/2! + … + a^c/c!). Find B for c = {servers} and a = {arrivalRate}.',
      question: {
        kind: 'number',
        asks: blocking,
        draw: { servers: { from: 3, to: 4, step: 1 }, arrivalRate: { from: 1, to: 2.8, step: 0.2 } },
        given: [],
      },
      answer:
        'Each term of the sum is in proportion to the time in which that many lines are busy. The last term, divided by the sum, is B = {answer}. Calls are blocked although there are more lines than erlangs.',
    },
    {
      model: 'queue',
      ...blocking,
      vary: 'servers',
      set: group(9, 10),
      view: { units: inErlangs, from: 1, to: 30 },
      prompt:
        'A larger office is offered {arrivalRate}. Move the slider to the fewest lines (servers) that block at most {target} of the calls.',
      question: {
        kind: 'goal',
        asks: blocking,
        search: { vary: 'servers', goal: 'least-below', target: 0.01 },
        given: [],
      },
      answer:
        'It needs {servers} lines, which block {lossProbability} of the calls. That is many more lines than erlangs, because the number of calls in progress is often above its mean. On average, only {utilization} of the lines are busy.',
    },
    {
      model: 'queue',
      ...blocking,
      vary: 'arrivalRate',
      set: group(60, 60),
      view: { units: inErlangs, from: 30 / HOLDING_TIME, to: 90 / HOLDING_TIME },
      prompt:
        'Now the number of lines is fixed: a cable has {servers} lines. Move the slider to the most traffic that it can be offered, if at most {target} of the calls may be blocked.',
      question: {
        kind: 'goal',
        asks: blocking,
        search: { vary: 'arrivalRate', goal: 'most-below', target: 0.01 },
        given: [],
      },
      answer:
        'The cable can be offered about 46.9 erlangs. The blocking rises quickly beyond that: with 20% more traffic, it is 6.4%.',
    },
    {
      model: 'queue',
      output: 'utilization',
      vary: 'arrivalRate',
      set: group(2, 1),
      view: { units: inErlangs, from: 0.1 / HOLDING_TIME, to: 2 / HOLDING_TIME },
      prompt:
        'The utilisation is the mean fraction of the lines that are busy. It is the traffic of the accepted calls, divided by the number of lines. A shop has {servers} lines, so B = a²/(2 + 2a + a²). Find the utilisation for a = {arrivalRate}.',
      question: {
        kind: 'number',
        asks: { output: 'utilization' },
        draw: { arrivalRate: { from: 0.5, to: 1.9, step: 0.1 } },
        given: [],
      },
      answer:
        'The blocking probability is B = {lossProbability}, and a blocked call uses no line. The accepted calls bring a × (1 − B) erlangs, which is called the carried traffic. Divided by {servers} lines, it gives {answer}.',
    },
    {
      model: 'queue',
      ...blocking,
      vary: 'servers',
      set: group(10, 5),
      view: {
        units: inErlangs,
        from: 5,
        to: 25,
        family: 'arrivalRate',
        familyValues: [5 / HOLDING_TIME, 10 / HOLDING_TIME],
      },
      prompt:
        'Two offices each have {servers} lines and are each offered {arrivalRate}. They join their lines into one group, which has twice the lines and twice the traffic. What happens to the blocking probability?',
      question: {
        kind: 'choice',
        asks: { ...blocking, times: { servers: 2, arrivalRate: 2 }, dividedBy: blocking },
        options: [
          { label: 'It falls to much less than half.', below: 0.3 },
          { label: 'It falls to about half.', below: 0.7 },
          { label: 'It stays the same, because the traffic per line is the same.', below: 1.3 },
          { label: 'It rises.' },
        ],
        given: [],
      },
      answer:
        'It falls from {lossProbability} to 0.19%. Before, a call could be blocked in one office while the other had a free line. Large groups therefore use their lines better: for a blocking of at most 1%, 10 erlangs need 18 lines, but 100 erlangs need only 117.',
    },
    {
      model: 'queue',
      output: 'waitProbability',
      vary: 'servers',
      set: { ...group(12, 10), dropping: { kind: 'never' } },
      view: { units: inErlangs, from: 11, to: 20 },
      prompt:
        'With {servers} lines and {arrivalRate}, Erlang B blocks 12% of the calls. Now the system changes: a call that finds every line busy waits in a queue with no limit. This is the Erlang C model. What fraction of the calls must wait?',
      question: {
        kind: 'choice',
        asks: { output: 'waitProbability' },
        options: [
          { label: 'Less than 12%', below: 0.11 },
          { label: 'The same 12% that were blocked before', below: 0.13 },
          { label: 'More than 12%' },
        ],
        given: [],
      },
      answer:
        'Now {waitProbability} of the calls wait. A blocked call goes away, but a waiting call takes the next free line, so all lines stay busy for longer. Use Erlang B where calls are lost, and Erlang C where they wait.',
    },
  ],
  practice: [
    {
      model: 'queue',
      ...blocking,
      vary: 'servers',
      set: group(3, 2),
      view: { units: inCalls, from: 1, to: 8, yScale: 'linear' },
      prompt:
        'Calls arrive at {arrivalRate} and last {serviceRate} on average. There are c = {servers} lines, and no call can wait. Find the blocking probability B = (a^c/c!) / (1 + a + a²/2! + … + a^c/c!).',
      question: {
        kind: 'number',
        asks: blocking,
        draw: {
          servers: { from: 3, to: 4, step: 1 },
          serviceRate: { from: 3, to: 5, step: 1 },
          arrivalRate: { from: 18, to: 30, step: 6 },
        },
        given: [],
      },
      answer:
        'The offered traffic is a = {arrivalRate} × {serviceRate} ÷ (60 min/h) = {offeredTraffic}. With {servers} lines, the formula gives B = {answer}.',
    },
    {
      model: 'queue',
      ...blocking,
      vary: 'servers',
      set: group(1, 2),
      view: { units: inErlangs, from: 1, to: 12 },
      prompt:
        'Erlang B can be calculated one line at a time. Start from B = 1 with no lines. Adding line number c turns B into aB/(c + aB). How many lines does a = {arrivalRate} need, if at most {target} of the calls may be blocked?',
      question: {
        kind: 'number',
        asks: blocking,
        search: { vary: 'servers', goal: 'least-below', target: 0.05 },
        draw: { arrivalRate: { from: 1, to: 4.4, step: 0.2 } },
        given: [],
      },
      answer:
        'Repeat the calculation until B is at most {target}. That first happens with {servers} lines, where B = {lossProbability}.',
    },
    {
      model: 'queue',
      output: 'utilization',
      vary: 'arrivalRate',
      set: group(3, 2),
      view: { units: inErlangs, from: 0.5 / HOLDING_TIME, to: 4 / HOLDING_TIME },
      prompt:
        'A group of {servers} lines is offered a = {arrivalRate}, and no call can wait. Its blocking probability is B = a³/(6 + 6a + 3a² + a³). What fraction of the lines is busy on average?',
      question: {
        kind: 'number',
        asks: { output: 'utilization' },
        draw: { arrivalRate: { from: 1.2, to: 2.9, step: 0.1 } },
        given: [],
      },
      answer:
        'The blocking probability is B = {lossProbability}. The mean number of busy lines is the carried traffic, so the utilisation is {arrivalRate} × (1 − {lossProbability}) ÷ {servers} = {answer}.',
    },
  ],
  summary: [
    'The offered traffic in erlangs is the arrival rate times the mean holding time. The carried traffic leaves out the blocked calls.',
    'Erlang B gives the fraction of calls that is blocked when no call can wait. A low blocking probability needs more lines than erlangs.',
    'At the same traffic per line, a large group blocks fewer calls than a small one.',
    'Erlang C is for calls that wait. Its probability of waiting is higher than the blocking probability of Erlang B.',
  ],
}
