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

const repairableBand = ({ parity }: FixedBlocks): Mark[] => [
  { kind: 'band', from: -0.5, to: parity + 0.5, label: parity > 0 ? 'repairable' : 'no loss' },
]

const withIndependent = (curves: Curve<M>[]): Curve<M>[] =>
  curves.flatMap((curve, colour): Curve<M>[] => [
    { ...curve, colour, output: 'blockLossPmf' },
    { ...curve, colour, label: `${curve.label}, independent`, output: 'independentBlockLossPmf' },
  ])

// Not annotated as curves of one model, because both models with fixed blocks use them.
const afterDecoding = { label: 'After decoding', output: 'decodedLossProbability' } as const
const noParity = { label: 'No parity sent', output: 'noFecLossProbability' } as const
const decodingCurves = [
  afterDecoding,
  { label: 'If independent', output: 'independentDecodedLossProbability' },
  { label: 'Before decoding', output: 'lossProbability' },
  noParity,
] satisfies Curve<M>[]

const parityPlot = ({ blockSize }: FixedBlocks): Plot<M> => ({
  label: 'Loss probability',
  log: true,
  floor: 1e-9,
  x: sweep('parity', integers(0, Math.min(24, Math.floor(0.6 * blockSize)))),
  curves: decodingCurves,
})

export const figures = [
  defineFigure(model)({
    id: 'block-losses',
    title: 'Losses in a block of packets',
    caption:
      'The chart shows how many packets of one block are lost. Both curves have the same loss probability. In the queue fewer blocks have a loss, but such a block more often loses several packets than just one.',
    tryThis:
      'Add parity. Blocks in the shaded part are repaired, but the extra packets make every number of losses above 0 more likely.',
    set: {},
    controls,
    plots: () => [lossesPlot],
    marks: repairableBand,
  }),
  defineFigure(model)({
    id: 'table-1',
    number: 'Table 1',
    title: 'Losses per block at three loads',
    caption:
      'At every load, assuming independence underestimates both ends: blocks with no loss, and blocks that lose all 10 packets. As the load rises, the error factor grows for the first, from 1.01 to 11, and shrinks for the second, from 3 × 10²⁰ to 198.',
    tryThis: 'Set the capacity to 1, where losses really are independent.',
    set: {},
    controls: ['capacity', 'blockSize', 'parity'],
    plots: () => [{ ...lossesPlot, curves: withIndependent(family<M>('load', 'ρ', [0.8, 1, 1.5])) }],
    marks: repairableBand,
  }),
  defineFigure(model)({
    id: 'table-2',
    number: 'Table 2',
    title: 'One flow among many',
    caption:
      'The total load is 0.8 for every curve. The smaller the flow’s own load ρₛ, the closer its losses are to independent. Even at ρₛ = 0.1, a block loses exactly 2 packets 14 times as often as it would with independent losses.',
    tryThis:
      'Look at the printed values for ρₛ = 0.4. From 2 losses on they are above the curve; erratum E1 in the paper check has the details.',
    set: { load: 0.4, crossLoad: 0.4 },
    controls: ['totalLoad', 'capacity', 'blockSize'],
    plots: (): Plot<M>[] => [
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
      'The divergence from the binomial distribution grows with the flow’s own load, and with the total load ρ. Each curve ends where the flow is all of the traffic.',
    tryThis: 'Reduce the block size to 5 packets: every curve becomes lower.',
    set: { blockSize: 20, load: 0.4, crossLoad: 0.4 },
    controls: ['capacity', 'blockSize'],
    plots: () => [
      {
        label: 'Divergence from independence',
        output: 'divergence',
        x: sweep('flowLoad', [0.01, ...integers(1, 17).map((step) => step / 20)]),
        curves: family<M>('totalLoad', 'ρ', [0.7, 0.8, 0.85]).map((curve): Curve<M> => ({
          ...curve,
          upTo: curve.set!.totalLoad,
        })),
      },
    ],
  }),
  defineFigure('block-variable')({
    id: 'table-3',
    number: 'Table 3',
    title: 'Packet by packet, or whole?',
    caption:
      'At load 0.8 fewer blocks fail if they arrive packet by packet, and at load 1.5 fewer fail if they arrive whole. At load 1 the curves cross at q = 0.19. The paper calls the first system VBBL (variable-length blocks, block-level recovery) and the second VPPL (variable-length packets, packet-level recovery).',
    tryThis: 'Reduce the capacity to 20. At load 1 the curves now cross later, at q = 0.22.',
    set: {},
    controls: ['capacity'],
    plots: (): Plot<'block-variable'>[] =>
      [0.8, 1, 1.5].map((load): Plot<'block-variable'> => ({
        label: `Blocks that fail at load ${load}`,
        log: true,
        x: sweep('blockEndProbability', [0.05, ...integers(1, 9).map((step) => step / 10), 0.95]),
        curves: [
          { label: 'Packet by packet', output: 'blockFailureProbability', set: { load } },
          { label: 'Whole blocks', output: 'wholeBlockFailureProbability', set: { load } },
        ],
      })),
  }),
  defineFigure('block-slotted')({
    id: 'table-4',
    number: 'Table 4',
    title: 'One parity packet per block',
    caption:
      'At each of these block sizes, more is lost with the parity packet than without it, even after decoding. The loss after decoding is 22 to 145 times what independent losses would give. The values that the paper prints for independence belong to a larger buffer.',
    tryThis: 'Lower the load to 0.3. For which block sizes does the parity packet help now?',
    set: {},
    controls: ['load', 'capacity', 'parity'],
    plots: () => [
      {
        label: 'Loss probability',
        log: true,
        x: { ...sweep('blockSize', [7, 9, 11, 20, 71]), log: true },
        curves: decodingCurves,
      },
    ],
  }),
  defineFigure(model)({
    id: 'parity',
    title: 'When more parity means more loss',
    caption:
      'For a flow that is a small part of the traffic, the first parity packets reduce the loss. But each one also adds load, and after the lowest point of the curve more parity means more loss.',
    tryThis: 'Raise the flow’s part of the load to 0.3 or more: sending no parity is then best.',
    set: { blockSize: 20, parity: 4, load: 0.2, crossLoad: 0.6 },
    controls: ['flowLoad', 'totalLoad', 'capacity', 'blockSize', 'parity'],
    plots: (p): Plot<M>[] => [
      { ...parityPlot(p), log: false, curves: [afterDecoding, noParity] },
      { ...parityPlot(p), label: 'Loss, compared with independence' },
    ],
  }),
  defineFigure(model)({
    id: 'video-fec',
    preset: true,
    title: 'Video with error correction',
    caption:
      'On a 10 Mbit/s link a 1,250-byte packet takes 1 ms, the unit of time. The video sends 4 Mbit/s (load 0.4), other traffic sends another 4 Mbit/s, and the buffer of 20 ms holds 20 packets. For forward error correction, every 10 video packets get 2 parity packets.',
    tryThis:
      'Use longer blocks with the same fraction of parity, such as 36 packets with 6 of parity. Less is lost, but still more than with no parity.',
    set: { load: 0.4, crossLoad: 0.4, blockSize: 12, parity: 2 },
    controls: [...controls, 'crossLoad'],
    plots: (p) => [parityPlot(p)],
  }),
  defineFigure(model)({
    id: 'voice-fec',
    preset: true,
    title: 'One voice call with parity',
    caption:
      'On a 2 Mbit/s link a 200-byte packet takes 0.8 ms, the unit of time. The call sends 0.08 Mbit/s (load 0.04), other traffic sends 1.7 Mbit/s (load 0.85), and the buffer of 16 ms holds 20 packets. Every 4 voice packets get 1 parity packet.',
    tryThis:
      'Raise the load to 0.4, as for a video, and lower the cross load to 0.49 to keep the total. Parity then increases the loss instead of reducing it.',
    set: { load: 0.04, crossLoad: 0.85, blockSize: 5, parity: 1 },
    controls: [...controls, 'crossLoad'],
    plots: () => [lossesPlot],
    marks: repairableBand,
  }),
]

export type PageFigure = (typeof figures)[number]
