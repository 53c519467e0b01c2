import type { CourseLesson } from '../course-lesson'

const units = { arrivalRate: '/s', serviceRate: '/s' }
const loss = { output: 'lossProbability' } as const

/** At a load of 1 the loss is 1/(K + 1), which needs no theory. */
const AT_LOAD_1 = {
  serviceRate: { from: 200, to: 1200, step: 100 },
  load: { from: 1, to: 1, step: 1 },
}

export const lesson: CourseLesson<never> = {
  steps: [
    {
      model: 'queue',
      animate: true,
      set: { arrivalRate: 400, waitingPlaces: 3 },
      view: { units },
      controls: ['arrivalRate'],
      prompt:
        'A link (the “server”) sends packets one at a time, while others wait in a buffer. A packet that finds the buffer full is lost (×). Use the slider to double the arrivals from {arrivalRate}, and watch. What happens to the fraction that is lost?',
      question: {
        kind: 'choice',
        asks: { ...loss, dividedBy: { ...loss, times: { arrivalRate: 2 } } },
        options: [
          { label: 'It grows to much more than double.', below: 1 / 3 },
          { label: 'It about doubles.', below: 0.7 },
          { label: 'It stays about the same.' },
        ],
        given: [],
      },
      answer:
        'The fraction that is lost is called the loss probability. It grows from {lossProbability} to about 8 times as much, because the link has less time to empty the buffer between arrivals.',
    },
    {
      model: 'queue',
      animate: true,
      set: { arrivalRate: 3000, waitingPlaces: 3 },
      view: { units },
      prompt:
        'Now packets arrive much faster than the link can send them. The buffer has {waitingPlaces} waiting places. Watch the whole system, which is the buffer and the link together. How many packets does it hold most of the time?',
      question: {
        kind: 'choice',
        pick: 'highest',
        options: [0, 2, 3, 4].map((at) => ({ label: `${at} packets`, asks: { output: 'occupancyPmf', at } })),
        given: [],
      },
      answer:
        'The system is full {fullProbability} of the time. Then {waitingPlaces} packets wait, and one more is in service, which means that the link is sending it. The largest number of packets in the system is called the capacity K. It includes the packet in service, so here K = {capacity}.',
    },
    {
      model: 'queue',
      output: 'load',
      vary: 'arrivalRate',
      set: { waitingPlaces: 3 },
      view: { units },
      prompt:
        'On another link, packets arrive at the rate λ = {arrivalRate}. While the link is busy, it sends them at the service rate μ = {serviceRate}. The load ρ (rho) is the arrival rate divided by the service rate. What is the load?',
      question: {
        kind: 'number',
        asks: { output: 'load' },
        draw: {
          serviceRate: { from: 1000, to: 2000, step: 500 },
          arrivalRate: { from: 450, to: 900, step: 75 },
        },
        given: [],
      },
      answer:
        'The load is ρ = λ/μ = {arrivalRate} ÷ {serviceRate} = {answer}. At a load below 1, the link is fast enough for its traffic on average. At a load above 1, more packets arrive than it can send.',
    },
    {
      model: 'queue',
      ...loss,
      vary: 'load',
      set: { load: 0.8, capacity: 4 },
      view: { units, yScale: 'linear' },
      prompt:
        'Take a load of {load}, so that the link is fast enough on average, and a capacity of K = {capacity}. Packets arrive at random times, and some take longer to send than others. What fraction of them do you expect to be lost?',
      question: {
        kind: 'choice',
        asks: loss,
        options: [
          { label: 'None, because the link is fast enough', below: 1e-9 },
          { label: 'About 1 in 1,000', below: 0.003 },
          { label: 'About 1 in 100', below: 0.03 },
          { label: 'About 1 in 10, or more' },
        ],
        given: [],
      },
      answer:
        'The loss probability is {lossProbability}. The load is only an average. By chance, several packets sometimes arrive close together, or one takes long to send, and then the buffer fills. At other times the link has nothing to send, and it cannot save that time for later.',
    },
    {
      model: 'queue',
      ...loss,
      vary: 'capacity',
      set: { load: 0.8, capacity: 4 },
      view: { units, from: 1, to: 30, yScale: 'linear' },
      prompt:
        'A larger buffer has room for more of the packets that arrive close together. The load stays at {load}. Move the slider to the smallest capacity K that loses at most {target} of the packets.',
      question: {
        kind: 'goal',
        asks: loss,
        search: { vary: 'capacity', goal: 'least-below', target: 0.01 },
        given: [],
      },
      answer:
        'With K = {capacity}, the loss probability is {lossProbability}. Each further place lowers the loss, but no buffer brings it to exactly zero.',
    },
    {
      model: 'queue',
      output: 'meanSystemTime',
      vary: 'capacity',
      set: { load: 0.8, capacity: 4 },
      view: { units, from: 1, to: 30 },
      prompt:
        'The delay of a packet is its time in the system, from its arrival until it has been sent. At the same load of {load}, which capacity gives the shortest mean delay to the packets that are not lost?',
      question: {
        kind: 'choice',
        pick: 'lowest',
        options: [4, 14, 30].map((capacity) => ({
          label: `K = ${capacity}`,
          asks: { output: 'meanSystemTime', set: { capacity } },
        })),
        given: [],
      },
      answer:
        'The mean delay is {meanSystemTime} with K = {capacity}, and 4.36 ms with K = 14. In a larger buffer, the packets that would have been lost join a long queue, and later packets wait behind them. A larger buffer gives less loss, but more delay.',
    },
    {
      model: 'queue',
      output: 'throughput',
      vary: 'capacity',
      set: { load: 1, capacity: 4 },
      view: { units },
      prompt:
        'Another link can send {serviceRate}, and packets arrive at {arrivalRate} too. At this load of {load}, the loss probability is 1/(K + 1), and here K = {capacity}. How many packets per second are accepted, that is, not lost?',
      question: {
        kind: 'number',
        asks: { output: 'throughput' },
        draw: { ...AT_LOAD_1, capacity: { from: 2, to: 5, step: 1 } },
        given: [],
      },
      answer:
        'The rate of all arrivals is called the offered rate. Of these packets, {lossProbability} are lost, so the accepted rate is {arrivalRate} × (1 − {lossProbability}) = {answer}. The link sends every accepted packet, so this is also its throughput.',
    },
    {
      model: 'queue',
      animate: true,
      set: { load: 0.8, capacity: 14 },
      view: { units },
      prompt:
        'Go back to the link with a load of {load} and K = {capacity}, which loses about 1% of its packets. Press “Next loss” a few times. When a packet has just been lost, how likely is it that the next packet is lost too?',
      question: {
        kind: 'choice',
        asks: { output: 'conditionalLossProbability' },
        options: [
          { label: 'Much less than 1%, because two losses in a row are rare', below: 0.003 },
          { label: 'About 1%, as for any other packet', below: 0.1 },
          { label: 'A little under 50%', below: 0.7 },
          { label: 'Almost 100%' },
        ],
        given: [],
      },
      answer:
        'A loss shows that the buffer is full. The next packet is lost too if it arrives before the link finishes the packet in service. That has the probability λ/(λ + μ) = {conditionalLossProbability}. So losses are not independent: they come in runs, several in a row.',
    },
  ],
  practice: [
    {
      model: 'queue',
      ...loss,
      vary: 'waitingPlaces',
      set: { load: 1, waitingPlaces: 4 },
      view: { units, yScale: 'linear' },
      prompt:
        'A link sends {serviceRate} and has a load of {load}, so its loss probability is 1/(K + 1). Its buffer has {waitingPlaces} waiting places. What is the loss probability?',
      question: {
        kind: 'number',
        asks: loss,
        draw: { ...AT_LOAD_1, waitingPlaces: { from: 2, to: 14, step: 1 } },
        given: [],
      },
      answer:
        'The capacity also counts the packet in service, so K = {waitingPlaces} + 1 = {capacity}. The loss probability is 1/({capacity} + 1) = {answer}.',
    },
    {
      model: 'queue',
      output: 'throughput',
      vary: 'arrivalRate',
      set: { capacity: 1 },
      view: { units },
      prompt:
        'A link has no waiting places, and then its loss probability is ρ/(1 + ρ), where ρ is the load. Packets arrive at {arrivalRate}, and the service rate is {serviceRate}. What is the accepted rate?',
      question: {
        kind: 'number',
        asks: { output: 'throughput' },
        draw: {
          serviceRate: { from: 500, to: 1000, step: 500 },
          arrivalRate: { from: 200, to: 900, step: 50 },
        },
        given: [],
      },
      answer:
        'The load is {load}, so the loss probability is {lossProbability}. The accepted rate is {arrivalRate} × (1 − {lossProbability}) = {answer}.',
    },
    {
      model: 'queue',
      output: 'conditionalLossProbability',
      vary: 'arrivalRate',
      view: { units },
      prompt:
        'Packets arrive at λ = {arrivalRate}, the service rate is μ = {serviceRate}, and the capacity is K = {capacity}. A packet has just been lost. What is the probability that the next packet is lost too?',
      question: {
        kind: 'number',
        asks: { output: 'conditionalLossProbability' },
        draw: { arrivalRate: { from: 500, to: 950, step: 50 }, capacity: { from: 4, to: 10, step: 1 } },
        given: [],
      },
      answer:
        'The next packet is lost if it arrives before the link finishes the packet in service. That has the probability λ/(λ + μ) = {answer}, whatever the capacity is. Of all packets, only {lossProbability} are lost.',
    },
  ],
  summary: [
    'A packet is lost when it finds the system full. The capacity K counts the waiting places and the packet in service.',
    'The load is the arrival rate divided by the service rate. Even a link that is fast enough on average loses packets, because they arrive at random times.',
    'A larger buffer gives less loss, but more delay.',
    'The accepted rate is the offered rate without the lost packets.',
    'After a loss the buffer is still full, so the next loss is likely. Losses come in runs.',
  ],
}
