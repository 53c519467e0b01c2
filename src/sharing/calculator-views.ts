/** Views of the Calculator: its examples, and the ways in from the papers' pages and from a trace. */
import { queueOf } from '../calculator/from-papers'
import type { UnitChoices } from '../calculator/quantities'
import { unitFor } from '../calculator/units'
import { tidy } from '../core/arrays'
import type { Channel } from '../core/channel'
import type { PaperId } from '../models/pages'
import type { ChangesOf, ParamsOf } from '../models/registry'
import type { BlockCode } from '../models/shared/blocks'
import { scenarioOf } from '../scenario/change'
import type { ResolvedScenario } from '../scenario/scenario'
import { figureOf, figureScenario, findFigure, pageOf, type View } from './view'

interface Preset {
  page: PaperId
  figure: string
  /** The length of the figure's unit of time, and the bytes in a packet, as its caption gives them. */
  seconds: number
  packetSize: number
  /** The buffer is in milliseconds unless this is given. A faster link then has more places, which many sources make slow. */
  bufferUnit?: 'K'
  chart?(scenario: ResolvedScenario): Partial<View>
  /** Why its results are not exactly those of the figure. */
  difference?: string
}

const SLOTS = 'The Calculator has no slots, so its results differ from these.'

/** The papers' presets that `queue` can express. The others have priorities, fluid, or ports that send in step. */
const PRESETS: Preset[] = [
  {
    page: 'loss-periods',
    figure: 'voice-calls',
    seconds: 1e-3,
    packetSize: 200,
    chart: ({ params }) => ({
      output: 'waitTail',
      outputAt: (params as ParamsOf<'deadline-continuous'>).deadline / 1000,
      vary: 'arrivalRate',
    }),
    difference: 'There, the late packets are those that wait longer than the deadline.',
  },
  {
    page: 'correlated-arrivals',
    figure: 'voice-calls',
    seconds: 1.6e-3,
    packetSize: 200,
    bufferUnit: 'K',
    difference: SLOTS,
  },
  {
    page: 'correlated-arrivals',
    figure: 'bursty-video',
    seconds: 1e-4,
    packetSize: 1250,
    difference: SLOTS,
  },
  { page: 'block-loss', figure: 'video-fec', seconds: 1e-3, packetSize: 1250 },
  { page: 'block-loss', figure: 'voice-fec', seconds: 8e-4, packetSize: 200 },
  { page: 'stream-mixing', figure: 'voice-and-download', seconds: 1e-3, packetSize: 200, bufferUnit: 'K' },
]

function inBits({ params }: ResolvedScenario, packetSize: number, bufferUnit = 'ms'): UnitChoices {
  const rate = unitFor('bitRate', (params.serviceRate as number) * packetSize).id
  return {
    packetSize,
    units: { serviceRate: rate, arrivalRate: rate, crossRate: rate, waitingPlaces: bufferUnit },
  }
}

function presetView(preset: Preset, from: ResolvedScenario): View | undefined {
  const scenario = queueOf(from, preset.seconds)
  const names = [findFigure(preset.page, preset.figure)!.title]
  return (
    scenario && {
      tab: 'explore',
      scenario,
      names,
      ...inBits(scenario, preset.packetSize, preset.bufferUnit),
      ...preset.chart?.(from),
    }
  )
}

/** The preset that a paper's page shows, with its present parameters, if the Calculator can express it. */
export function presetInCalculator(view: View): { view: View; difference?: string } | undefined {
  const preset = PRESETS.find(({ page, figure }) => page === pageOf(view) && figure === figureOf(view)?.id)
  const opened = preset && presetView(preset, view.scenario)
  return opened && { view: opened, difference: preset.difference }
}

/** Each is named by its first name. */
export function examples(): View[] {
  const call = scenarioOf('queue', {
    arrivalRate: 100,
    crossRate: 600,
    cross: { kind: 'onOff', sources: 2, meanOn: 0.02, meanOff: 0.04 },
    service: { kind: 'deterministic' },
    waitingPlaces: 19,
    parity: 2,
    interleave: 4,
  })
  return [
    {
      tab: 'explore',
      scenario: call,
      names: ['A call among bursty downloads'],
      vary: 'interleave',
      to: 8,
      ...inBits(call, 1250),
    },
    ...PRESETS.map((preset) => presetView(preset, figureScenario(findFigure(preset.page, preset.figure)!))!),
  ]
}

/** A channel that was fitted to a trace, as the simplest kind of losses that describes it. */
export function channelView({ p, r, lossInBad, lossInGood }: Channel, code: BlockCode): View {
  const losses = (): ChangesOf<'channel'> => {
    if (lossInBad === lossInGood) return { losses: { kind: 'independent' }, lossRate: lossInBad }
    return lossInBad === 1 && lossInGood === 0 && r > 1e-9
      ? { losses: { kind: 'gilbert', meanRun: 1 / r }, lossRate: tidy(p / (p + r), 15) }
      : { losses: { kind: 'gilbertElliott', goodToBad: p, badToGood: r, lossInBad, lossInGood } }
  }
  return {
    tab: 'explore',
    scenario: scenarioOf('channel', { ...losses(), blockSize: code.blockSize, parity: code.parity }),
    // Interleaving does nothing against independent losses, so the usual chart would be flat.
    ...(lossInBad === lossInGood && code.blockSize > 1 && { vary: 'parity' }),
  }
}
