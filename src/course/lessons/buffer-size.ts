import type { CourseLesson } from '../course-lesson'

const units = { arrivalRate: '/s', serviceRate: '/s' }
const loss = { output: 'lossProbability' } as const

const FORMULA = '(1 − ρ) ρ^K / (1 − ρ^(K+1))'
const WORKING = '(1 − {load}) × {load}^{capacity} / (1 − {load}^({capacity} + 1)) = {answer}'
const LOADS = { from: 0.7, to: 0.95, step: 0.05 }

export const lesson: CourseLesson<never> = {
  steps: [
    {
      model: 'queue',
      ...loss,
      vary: 'capacity',
      view: { units },
      prompt: `The M/M/1/K queue has random (Poisson) arrivals, exponential service times, one link and room for K packets in all. At the load ρ, its loss probability is ${FORMULA}. Find it for ρ = {load} and K = {capacity}.`,
      question: {
        kind: 'number',
        asks: loss,
        draw: { load: LOADS, capacity: { from: 3, to: 8, step: 1 } },
        given: [],
      },
      answer: `The loss probability is ${WORKING}. It is also the fraction of time in which the system is full, because Poisson arrivals find the system as it is at a random moment.`,
    },
    {
      model: 'queue',
      ...loss,
      vary: 'capacity',
      set: { load: 0.9, capacity: 20 },
      view: { units, from: 1, to: 40 },
      prompt:
        'A queue with no limit holds K packets or more with the probability ρ^K, which is called its tail. At ρ = {load} and K = {capacity}, the tail is 12%. What does a queue with the capacity K = {capacity} lose at this load?',
      question: {
        kind: 'choice',
        asks: loss,
        options: [
          { label: 'Much less than 12%', below: 0.08 },
          { label: 'About 12%', below: 0.18 },
          { label: 'Much more than 12%' },
        ],
        given: [],
      },
      answer:
        'It loses only {lossProbability}, so the tail is about 9 times too high. The queue with no limit keeps every packet, and stays above K for a long time once it gets there. The finite queue drops those packets, and has a free place again after one service.',
    },
    {
      model: 'queue',
      ...loss,
      vary: 'waitingPlaces',
      view: { units },
      prompt: `The manual of a router says that {waitingPlaces} packets can wait while another one is being sent. The load is ρ = {load}. Find the loss probability from ${FORMULA}.`,
      question: {
        kind: 'number',
        asks: loss,
        draw: { load: LOADS, waitingPlaces: { from: 2, to: 7, step: 1 } },
        given: [],
      },
      answer: `In the formula, K also counts the packet in service, so K = {capacity}. The loss probability is ${WORKING}. Books and manuals differ, so always check what a buffer size counts.`,
    },
    {
      model: 'queue',
      ...loss,
      vary: 'capacity',
      set: { load: 0.5, capacity: 1 },
      view: { units, from: 1, to: 16 },
      prompt: `Sketch the loss probability ${FORMULA} against K, at the load ρ = {load}. The vertical axis is logarithmic: equal distances on it are equal factors. It helps to calculate the first point and the last.`,
      question: { kind: 'sketch', given: [] },
      answer:
        'The curve is almost a straight line. The denominator is soon close to 1, and then each further place multiplies the loss by ρ. At this load, 10 more places divide the loss by about 1,000.',
    },
    {
      model: 'queue',
      ...loss,
      vary: 'capacity',
      set: { load: 0.8, capacity: 10 },
      view: { units, from: 1, to: 80 },
      prompt:
        'Now the load is {load}, so each further place helps less. Bring the loss probability under {target} with the smallest buffer.',
      question: {
        kind: 'goal',
        asks: loss,
        search: { vary: 'capacity', goal: 'least-below', target: 1e-6 },
        given: [],
      },
      answer:
        'The smallest capacity is K = {capacity}, which loses {lossProbability}. To calculate it, solve (1 − ρ) ρ^K = {target} for K, and round up. The tail ρ^K of the queue with no limit would ask for K = 62.',
    },
    {
      model: 'queue',
      ...loss,
      vary: 'capacity',
      set: { load: 0.8, capacity: 55, traffic: { kind: 'onOff', meanOn: 0.02, meanOff: 0.02 } },
      view: { units, from: 1, to: 100 },
      prompt:
        'Keep K = {capacity} and the mean load of {load}, but let the traffic come in bursts. The source is on for {traffic.meanOn} and then off for {traffic.meanOff}, on average, and sends only while it is on. What is the loss probability now?',
      question: {
        kind: 'choice',
        asks: loss,
        options: [
          { label: 'Still about 10⁻⁶, because the mean load is the same', below: 1e-5 },
          { label: 'About 10⁻⁴', below: 2e-3 },
          { label: 'A few percent', below: 0.15 },
          { label: 'About half' },
        ],
        given: ['serviceRate'],
      },
      answer:
        'The loss probability is {lossProbability}. While the source is on, the load is 1.6, and a long burst fills the buffer. The M/M/1/K formula holds only for Poisson arrivals, and for bursty traffic it gives a buffer that is far too small.',
    },
    {
      model: 'queue',
      output: 'meanSystemTime',
      vary: 'capacity',
      set: { arrivalRate: 900, capacity: 5 },
      view: { units },
      prompt:
        'Little’s law says that the mean time in a system is W = L ÷ (the rate at which packets enter it). An M/M/1/K queue holds L = 2.195 packets on average. Packets arrive at {arrivalRate}, and 12.6% of them are lost. Find W.',
      question: { kind: 'number', asks: { output: 'meanSystemTime' }, given: [] },
      answer:
        'Lost packets never enter, so the rate in Little’s law is the accepted rate, {arrivalRate} × (1 − {lossProbability}) = {throughput}. Then W = {meanInSystem} ÷ {throughput} = {answer}.',
    },
    {
      model: 'queue',
      ...loss,
      vary: 'capacity',
      set: { serviceRate: 2000, capacity: 4 },
      view: {
        units: { arrivalRate: 'Mbit/s', serviceRate: 'Mbit/s', waitingPlaces: 'ms' },
        packetSize: 1250,
      },
      prompt: `A link of {serviceRate} is offered {arrivalRate} of Poisson traffic. Packets have 1,250 bytes on average. K is the number of packets that the link sends in 2 ms. Find the loss probability from ${FORMULA}.`,
      question: {
        kind: 'number',
        asks: loss,
        draw: { serviceRate: { from: 20, to: 30, step: 5 }, arrivalRate: { from: 15, to: 19, step: 0.5 } },
        given: [],
      },
      answer: `A packet has 10,000 bits, so K = {serviceRate} × 2 ms ÷ 10,000 bits = {capacity}. The load is {arrivalRate} ÷ {serviceRate} = {load}. The loss probability is ${WORKING}.`,
    },
  ],
  practice: [
    {
      model: 'queue',
      ...loss,
      vary: 'waitingPlaces',
      view: { units },
      prompt:
        'In an M/M/1/K queue, packets arrive at {arrivalRate} and the service rate is {serviceRate}. There are {waitingPlaces} waiting places. What is the loss probability?',
      question: {
        kind: 'number',
        asks: loss,
        draw: {
          arrivalRate: { from: 700, to: 950, step: 50 },
          waitingPlaces: { from: 2, to: 7, step: 1 },
        },
        given: [],
      },
      answer: `The load is ρ = {load}. With the packet in service, K = {capacity}. The loss probability is ${WORKING}.`,
    },
    {
      model: 'queue',
      ...loss,
      vary: 'capacity',
      set: { load: 0.6, capacity: 8 },
      view: { units, from: 8, to: 24 },
      prompt: `An M/M/1/K queue has the load ρ = {load}, and its loss probability is ${FORMULA}. Calculate the smallest capacity K that loses at most {target}.`,
      question: {
        kind: 'number',
        asks: loss,
        search: { vary: 'capacity', goal: 'least-below', target: 0.001 },
        draw: { load: { from: 0.55, to: 0.75, step: 0.01 } },
        given: [],
      },
      answer:
        'The denominator is close to 1, so solve (1 − ρ) ρ^K = 0.001. This gives K = log(0.001/(1 − ρ)) / log ρ, which rounds up to {capacity}. The loss probability is then {lossProbability}.',
    },
    {
      model: 'queue',
      output: 'meanSystemTime',
      vary: 'capacity',
      set: { load: 1.5, capacity: 2 },
      view: { units, from: 1, to: 10 },
      prompt:
        'An M/M/1/2 queue holds 0, 1 or 2 packets, with probabilities in the proportions 1 : ρ : ρ². Packets arrive at {arrivalRate}, and the service rate is {serviceRate}. Use Little’s law to find the mean time in the system W.',
      question: {
        kind: 'number',
        asks: { output: 'meanSystemTime' },
        draw: {
          serviceRate: { from: 100, to: 200, step: 100 },
          arrivalRate: { from: 250, to: 600, step: 50 },
        },
        given: [],
      },
      answer:
        'With ρ = {load}, the mean number in the system is L = (ρ + 2ρ²)/(1 + ρ + ρ²) = {meanInSystem}. The system is full {fullProbability} of the time, so the accepted rate is {throughput}. Then W = L ÷ {throughput} = {answer}.',
    },
  ],
  summary: [
    'The loss of a finite buffer comes from the M/M/1/K formula, in which K includes the packet in service. The tail of the queue with no limit is too high.',
    'When the link is fast enough on average, each further place multiplies the loss by about ρ. The loss is then almost a straight line on a logarithmic axis.',
    'Bursty traffic needs a much larger buffer than Poisson traffic of the same load.',
    'Little’s law gives the mean delay, and it needs the accepted rate.',
    'To use real units, first turn bits and milliseconds into packets.',
  ],
}
