const poisson = { kind: 'poisson' }
const deterministic = { kind: 'deterministic' }
const erlang = { kind: 'erlang', stages: 3 }
const hyperexponential = { kind: 'hyperexponential', scv: 3 }
const batches = [
  { kind: 'geometric' },
  poisson,
  { kind: 'binomial', trials: 3 },
  { kind: 'binomial', trials: 40 },
  { kind: 'custom', pmf: [0.6, 0.2, 0, 0.2] },
]
const gaps = [poisson, deterministic, erlang, hyperexponential]
const smooth = { arrivalRate1: 0.3, arrivalRate2: 0.3 }
const bursty = { arrivalRate1: 0.05, arrivalRate2: 0.8, switchRate12: 0.1, switchRate21: 0.2 }
const mixes = [
  { streams: [smooth, bursty] },
  { streams: [smooth, { ...bursty, priority: 'low' }], threshold: 2 },
  {
    streams: [
      { ...smooth, priority: 'low' },
      { ...bursty, arrivalRate2: 0.3, count: 3 },
      { ...bursty, switchRate12: 0 },
    ],
    threshold: 3,
  },
]
const onOff = { kind: 'onOff', sources: 3, meanOn: 0.004, meanOff: 0.008, offRatio: 0.1 }
const early = { kind: 'early', threshold: 1, maxProbability: 0.6 }
const bursts = [
  'exponential',
  'deterministic',
  'erlang',
  'hyperexponential',
  'uniform',
  'pareto',
  'lognormal',
]

/** Scenarios that between them use every option of every model, with buffers small enough for losses to be common. */
export const simulatedScenarios = Object.entries({
  'deadline-continuous': [
    ...gaps.map((arrivals) => ({ arrivals, load: 0.6, deadline: 0.5, serviceRate: 2, at: [0.2, 0.5, 2] })),
    ...gaps.slice(1).map((service) => ({ service, load: 0.6, deadline: 1, at: [0.2, 0.7] })),
    { service: deterministic, load: 0.5, deadline: 0.3, at: [0.5, 0.7, 0.9] },
    { load: 0.5, deadline: 0 },
  ],
  'deadline-discrete': [
    ...batches.map((batch) => ({ batch, load: 0.6, deadline: 2 })),
    { batch: poisson, load: 0.6, deadline: 0 },
    { batch: poisson, targetLossProbability: 0.1 },
    { batch: poisson, load: 1.1, discardLate: true },
  ],
  'bounded-wait': gaps.flatMap((arrivals) => [
    { arrivals, load: 1, deadline: 1 },
    { arrivals, load: 1.2, servers: 3, serviceRate: 2, deadline: 0.4 },
  ]),
  'overflow-continuous': [
    ...gaps.flatMap((arrivals) => [
      { arrivals, load: 1 },
      { arrivals, load: 0.9, servers: 3, capacity: 5, serviceRate: 2 },
    ]),
    { service: deterministic, capacity: 1 },
  ],
  'overflow-discrete': [
    ...batches.map((batch) => ({ batch, load: 1 })),
    ...['fifo', 'lifo'].flatMap((discipline) =>
      ['rear', 'front', 'random', 'randomOlder'].map((dropping) => ({
        discipline,
        dropping,
        load: 1.2,
        capacity: 3,
      })),
    ),
    { dropping: 'randomOlder', capacity: 1 },
  ],
  'correlated-arrivals': [
    { capacity: 5, source: { kind: 'twoState', correlation: 0.7 }, pattern: [1, 2, 1] },
    { capacity: 1 },
    { capacity: 4, source: { kind: 'onOff', sources: 20, meanOn: 3, meanOff: 30 } },
    {
      capacity: 4,
      source: {
        kind: 'mmpp',
        generator: [
          [-0.5, 0.5],
          [1, -1],
        ],
        rates: [0.1, 2],
      },
    },
    {
      capacity: 4,
      source: {
        kind: 'markov',
        transition: [
          [0.6, 0.4],
          [0.3, 0.7],
        ],
        batches: [
          [
            { kind: 'deterministic', mean: 2 },
            { kind: 'geometric', mean: 0.5 },
          ],
          [
            { kind: 'binomial', trials: 3, mean: 1 },
            { kind: 'custom', pmf: [0.9, 0.1] },
          ],
        ],
      },
    },
  ],
  'block-continuous': [
    ...gaps.slice(0, 3).map((arrivals) => ({ arrivals, capacity: 3, blockSize: 6, parity: 1 })),
    { capacity: 4, load: 0.4, crossLoad: 0.5, blockSize: 5 },
    { capacity: 4, load: 0.4, crossLoad: 0.3, parity: 2, arrivals: { kind: 'ipp', meanOn: 3, meanOff: 5 } },
  ],
  'block-variable': [{ capacity: 5, load: 0.9, blockEndProbability: 0.3 }],
  'block-slotted': [...batches, { kind: 'custom', pmf: [0.7, 0, 0.3] }].map((batch) => ({
    batch,
    capacity: 3,
    blockSize: 6,
    load: 0.7,
  })),
  'fluid-goodput': bursts.map((kind) => ({ burst: { kind }, buffer: 2, threshold: 1.6, at: [0.5, 1, 1.7] })),
  'streams-continuous': mixes.map((mix) => ({ ...mix, capacity: 4 })),
  'streams-discrete': [...mixes, { ...mixes[0], tieLossProbability: 0.1 }].map((mix) => ({
    ...mix,
    capacity: 4,
    serviceRate: 0.6,
  })),
  queue: [
    { waitingPlaces: 2, blockSize: 5, parity: 1, interleave: 3, horizon: 8 },
    { traffic: erlang, service: deterministic, waitingPlaces: 2, arrivalRate: 900, horizon: 8 },
    {
      traffic: hyperexponential,
      service: erlang,
      dropping: early,
      waitingPlaces: 4,
      crossRate: 200,
      horizon: 8,
    },
    {
      traffic: onOff,
      cross: { ...onOff, sources: 1, offRatio: 0 },
      crossRate: 900,
      servers: 2,
      waitingPlaces: 2,
      parity: 2,
      horizon: 8,
    },
    {
      traffic: { kind: 'finite', sources: 6, sourceRate: 300 },
      service: { kind: 'sizes' },
      waitingPlaces: 2,
      horizon: 8,
    },
    { arrivalRate: 2e-8, serviceRate: 1e-9, servers: 20, waitingPlaces: 0, horizon: 8 },
    { arrivalRate: 5e11, serviceRate: 1e12, service: hyperexponential, dropping: { kind: 'never' } },
  ],
  channel: [
    { interleave: 4, horizon: 8 },
    { losses: { kind: 'independent' }, lossRate: 0.3, horizon: 8 },
    { losses: { kind: 'gilbertElliott' }, blockSize: 4, parity: 1, interleave: 2, horizon: 8 },
  ],
}).flatMap(([model, scenarios]) =>
  scenarios.map((params) => ({ model, params, name: JSON.stringify(params) })),
)
