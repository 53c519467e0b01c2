import { integers } from '../../core/arrays'
import type { FixedBlocks } from '../../models/block-loss/shared-description'
import type { PathOf } from '../../models/registry'
import { defineFigure, family, SERIES, sweep, type Curve, type Mark, type Plot } from '../figure'

const model = 'block-continuous'
type M = typeof model

const controls: PathOf<M>[] = ['load', 'capacity', 'blockSize', 'parity']

const lossesPlot: Plot<M> = {
  label: 'Probability',
  log: true,
  floor: 1e-12,
  x: SERIES,
  curves: [
    { label: 'In the queue', output: 'blockLossPmf' },
    { label: 'If independent', output: 'independentBlockLossPmf' },
  ],
}

const repairable = ({ parity }: FixedBlocks): Mark[] => [
  { kind: 'band', from: -0.5, to: parity + 0.5, label: parity > 0 ? 'repairable' : 'intact' },
]

const withIndependent = (curves: Curve<M>[]): Curve<M>[] =>
  curves.flatMap((curve, colour) => [
    { ...curve, colour, output: 'blockLossPmf' },
    { ...curve, colour, label: `${curve.label}, independent`, output: 'independentBlockLossPmf' },
  ])

const afterDecoding = [
  { label: 'After decoding', output: 'decodedLossProbability' },
  { label: 'If independent', output: 'independentDecodedLossProbability' },
  { label: 'Before decoding', output: 'lossProbability' },
  { label: 'No parity sent', output: 'noFecLossProbability' },
] satisfies Curve<M>[]

const againstParity = ({ blockSize }: FixedBlocks): Plot<M>[] => [
  {
    label: 'Loss probability',
    log: true,
    floor: 1e-9,
    x: sweep('parity', integers(0, Math.min(24, Math.floor(0.6 * blockSize)))),
    curves: afterDecoding,
  },
]

export const figures = [
  defineFigure(model)({
    id: 'block-losses',
    title: 'Losses in a block of packets',
    caption:
      'Both curves lose the same share of packets. The queue damages fewer blocks, but a damaged block more often loses several packets than one. These are the values of Table 1 at load 0.8.',
    tryThis: 'Add parity: the shaded part is repaired, but the extra packets raise the whole curve.',
    set: {},
    controls,
    plots: () => [lossesPlot],
    marks: repairable,
  }),
  defineFigure(model)({
    id: 'table-1',
    number: 'Table 1',
    title: 'Losses per block at three loads',
    caption:
      'At every load, independence makes an intact block too rare and a wholly lost one far too rare. The gap narrows in overload.',
    tryThis: 'Set the capacity to 1, where losses really are independent.',
    set: {},
    controls: controls.slice(1),
    plots: () => [{ ...lossesPlot, curves: withIndependent(family<M>('load', 'ρ', [0.8, 1, 1.5])) }],
    marks: repairable,
  }),
  defineFigure(model)({
    id: 'table-2',
    number: 'Table 2',
    title: 'One flow among many',
    caption:
      'The total load is 0.8 throughout. A thinner flow sees losses that are nearer to independent, yet at an eighth of the traffic two losses in a block are still 14 times too likely.',
    tryThis: 'Look at the printed values for 0.4: they drift above the curve (see the paper check).',
    set: { load: 0.4, crossLoad: 0.4 },
    controls: ['totalLoad', 'capacity', 'blockSize'],
    plots: () => [
      {
        ...lossesPlot,
        output: 'blockLossPmf',
        curves: [
          ...family<M>('flowLoad', 'ρₛ', [0.1, 0.4, 0.7]),
          { label: 'If independent', output: 'independentBlockLossPmf', set: { flowLoad: 0.1 } },
        ],
      },
    ],
  }),
  defineFigure(model)({
    id: 'fig-2',
    number: 'Fig. 2',
    title: 'How far from independent',
    caption:
      'The divergence from the binomial law grows with the flow’s part of the traffic, and with the total load. Each curve ends where the flow is all the traffic.',
    tryThis: 'Shrink the block to 5 packets.',
    set: { blockSize: 20, load: 0.4, crossLoad: 0.4 },
    controls: ['capacity', 'blockSize'],
    plots: () => [
      {
        label: 'Divergence from independence',
        output: 'divergence',
        x: sweep('flowLoad', [0.01, ...integers(1, 17).map((step) => step / 20)]),
        curves: family<M>('totalLoad', 'ρ', [0.7, 0.8, 0.85]).map((curve) => ({
          ...curve,
          upTo: curve.set!.totalLoad,
        })),
      },
    ],
  }),
  defineFigure('block-variable')({
    id: 'table-3',
    number: 'Table 3',
    title: 'Send a block in pieces, or whole?',
    caption:
      'At load 0.8 fewer blocks fail if they come packet by packet (VBBL); at 1.5 fewer fail if they come whole (VPPL). At load 1 the curves cross, just below q = 0.2.',
    tryThis: 'Shrink the capacity to 20 and see whether the winners change.',
    set: {},
    controls: ['capacity'],
    plots: () =>
      [0.8, 1, 1.5].map((load): Plot<'block-variable'> => ({
        label: `Blocks that fail at load ${load}`,
        log: true,
        x: sweep('blockEndProbability', [0.05, ...integers(1, 9).map((step) => step / 10), 0.95]),
        curves: [
          { label: 'In pieces (VBBL)', output: 'blockFailureProbability', set: { load } },
          { label: 'Whole (VPPL)', output: 'wholeBlockFailureProbability', set: { load } },
        ],
      })),
  }),
  defineFigure('block-slotted')({
    id: 'table-4',
    number: 'Table 4',
    title: 'One parity packet per block',
    caption:
      'At each of these block sizes, sending the parity packet loses more than sending none, and independence promises at least twenty times too little loss. The printed independence values belong to a larger buffer.',
    tryThis: 'Lower the load to 0.3: is one parity packet worth it then?',
    set: {},
    controls: ['load', 'capacity', 'parity'],
    plots: () => [
      {
        label: 'Loss probability',
        log: true,
        x: { ...sweep('blockSize', [7, 9, 11, 20, 71]), log: true },
        curves: afterDecoding,
      },
    ],
  }),
  defineFigure(model)({
    id: 'parity',
    title: 'Where parity starts to hurt',
    caption:
      'For a flow that is a small part of the traffic, the first parity packets help. Each also adds load, and past the lowest point of the curve more parity means more loss.',
    tryThis: 'Move load from the cross traffic to the flow: the best parity falls to none.',
    set: { blockSize: 20, parity: 4, load: 0.2, crossLoad: 0.6 },
    controls: ['flowLoad', 'totalLoad', 'capacity', 'blockSize', 'parity'],
    plots: (p) =>
      againstParity(p).flatMap((plot) => [
        { ...plot, log: false, curves: [afterDecoding[0]!, afterDecoding[3]!] },
        { ...plot, label: 'Loss, beside independence' },
      ]),
  }),
  defineFigure(model)({
    id: 'video-fec',
    preset: true,
    title: 'Video with FEC',
    caption:
      'On a 10 Mbit/s link a 1,250-byte packet takes 1 ms, the unit of time. The video has 4 Mbit/s (load 0.4), other traffic another 4, and the buffer of 20 ms holds 20 packets. Every 10 video packets get 2 of parity.',
    tryThis: 'Try longer blocks with the same share of parity, such as 36 with 6.',
    set: { load: 0.4, crossLoad: 0.4, blockSize: 12, parity: 2 },
    controls: [...controls, 'crossLoad'],
    plots: againstParity,
  }),
  defineFigure(model)({
    id: 'voice-fec',
    preset: true,
    title: 'One voice call with parity',
    caption:
      'On a 2 Mbit/s link a 200-byte packet takes 0.8 ms, the unit of time. The call has 0.08 Mbit/s (load 0.04), other traffic 1.7 Mbit/s (0.85), and the buffer of 16 ms holds 20 packets. Every 4 voice packets get 1 of parity.',
    tryThis: 'Raise the call’s load to that of a video, and lower the cross load to match.',
    set: { load: 0.04, crossLoad: 0.85, blockSize: 5, parity: 1 },
    controls: [...controls, 'crossLoad'],
    plots: () => [lossesPlot],
    marks: repairable,
  }),
]

export type PageFigure = (typeof figures)[number]
