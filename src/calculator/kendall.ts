/** Kendall's notation for a `queue`: arrivals/service/servers/capacity/sources. */
import {
  capacityOf,
  hasFiniteSources,
  hasPlaceForAll,
  isUnlimited,
  loadOf,
  type Queue,
} from '../models/calculator/queue/params'
import type { ChangesOf } from '../models/registry'
import { refuse } from '../scenario/error'

/** The names that can be picked, each with what it means. */
export const TEXTBOOK_SYSTEMS = {
  'M/M/1': 'no limit on the queue',
  'M/M/1/K': 'room for K packets',
  'M/M/c/K': 'several servers',
  'M/D/1/K': 'fixed service time',
  'M/G/1': 'any service time, no limit',
  'M/G/1/K': 'any service time',
  'Erlang B': 'lines, and nobody waits',
  'Erlang C': 'agents, and all may wait',
  Engset: 'lines for a few sources',
  'Machine repair': 'a few sources, no loss',
  'MMPP/D/1/K': 'bursts, fixed service time',
}

/** The parameters that a name shows. */
export const KENDALL_PATHS = ['traffic', 'service', 'servers', 'waitingPlaces', 'dropping']

const ALIASES: [RegExp, string][] = [
  [/^ERLANG(B|LOSS)$/, 'M/M/C/C'],
  [/^ERLANG(C|DELAY)$/, 'M/M/C'],
  [/^ENGSET$/, 'M/M/C/C/N'],
  [/^MACHINE(REPAIR(MAN)?|INTERFERENCE)$/, 'M/M/1/N/N'],
]

function arrivalLetters({ traffic, cross, crossRate }: Queue): string {
  const isRenewal = traffic.kind === 'erlang' || traffic.kind === 'hyperexponential'
  if (isRenewal) return crossRate > 0 ? 'MAP' : traffic.kind === 'erlang' ? `E${traffic.stages}` : 'H2'
  return traffic.kind === 'onOff' || (crossRate > 0 && cross.kind === 'onOff') ? 'MMPP' : 'M'
}

function serviceLetters({ service }: Queue): string {
  if (service.kind === 'erlang') return `E${service.stages}`
  return { exponential: 'M', deterministic: 'D', hyperexponential: 'H2', sizes: 'G' }[service.kind]
}

/** @param swept the path of a parameter that a chart varies, which gets its letter in place of its value */
export function kendallName(p: Queue, swept?: string): string {
  const servers = swept === 'servers' ? 'c' : p.servers
  const places = p.waitingPlaces > 0 ? `c+${p.waitingPlaces}` : 'c'
  const capacity =
    swept === 'capacity' || swept === 'waitingPlaces' ? 'K' : servers === 'c' ? places : capacityOf(p)
  const sources = p.traffic.kind === 'finite' ? [swept === 'traffic.sources' ? 'N' : p.traffic.sources] : []
  return [
    arrivalLetters(p),
    serviceLetters(p),
    servers,
    ...(isUnlimited(p) ? [] : [capacity]),
    ...sources,
  ].join('/')
}

/** The name that textbooks also use, if there is one. */
export function textbookName(p: Queue): string | undefined {
  if (arrivalLetters(p) !== 'M' || p.service.kind !== 'exponential') return undefined
  if (isUnlimited(p)) return p.servers > 1 ? 'Erlang C' : undefined
  if (p.waitingPlaces > 0) return hasPlaceForAll(p) ? 'machine repair' : undefined
  return hasFiniteSources(p) ? 'Engset' : 'Erlang B'
}

type Shape = { kind: string; stages?: number }

/** The distribution that letters name. The present one keeps its parameters if it has that name. */
function shapeOf(letters: string, kinds: Record<string, string[]>, present: Shape): Shape | undefined {
  const [, stages] = /^E(\d+)$/.exec(letters) ?? []
  if (stages) return { kind: 'erlang', stages: Number(stages) }
  const named = {
    E: ['erlang'],
    EK: ['erlang'],
    H: ['hyperexponential'],
    H2: ['hyperexponential'],
    ...kinds,
  }[letters]
  return named && (named.includes(present.kind) ? present : { kind: named[0]! })
}

const ARRIVALS = {
  M: ['poisson'],
  MMPP: ['onOff'],
  IPP: ['onOff'],
  G: ['hyperexponential', 'erlang'],
  GI: ['hyperexponential', 'erlang'],
}
const SERVICES = { M: ['exponential'], D: ['deterministic'], G: ['sizes', 'erlang', 'hyperexponential'] }

const unreadable = (what: string): never =>
  refuse('system', `${what} Write a name such as M/M/1, M/M/2/5, M/D/1/K or Erlang B.`)

/** The changes that give the system this name. A letter such as c or K keeps the present value where it can. */
export function readKendall(p: Queue, text: string): ChangesOf<'queue'> {
  const plain = text
    .slice(0, 60)
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s_-]|\(.*\)/g, '')
  if (plain === kendallName(p)) return {}
  const name = ALIASES.find(([pattern]) => pattern.test(plain))?.[1] ?? plain
  const [a = '', s = '', c = '', k = '∞', n = '∞', ...more] = name.replace(/INF(INITY)?/g, '∞').split('/')
  const isNumber = (part: string): boolean => /^\d+$/.test(part)
  const isFree = (part: string): boolean => /^[A-Z]$/.test(part)
  const isValid = (part: string): boolean => isNumber(part) || isFree(part)
  if (c === '∞')
    refuse(
      'system',
      'The servers in System must be a number. For M/M/∞, use far more servers than erlangs, such as M/M/1000.',
    )
  if (more.length > 0 || !isValid(c) || ![k, n].every((part) => isValid(part) || part === '∞' || part === ''))
    unreadable('System must be in Kendall’s notation: arrivals/service/servers/capacity/sources.')

  const arrivals =
    shapeOf(a, ARRIVALS, p.traffic) ?? unreadable('The arrivals in System must be M, Ek, H2 or MMPP.')
  const service =
    shapeOf(s, SERVICES, p.service) ?? unreadable('The service in System must be M, D, Ek, H2 or G.')
  if (s !== 'M' && a === 'M' && k === c && Number(c) > 1)
    refuse(
      'system',
      `More than one server needs exponential service. With no waiting places, M/M/${c}/${c} has the same loss as any other service distribution.`,
    )
  const isFinite = isValid(n)
  if (isFinite && a !== 'M') unreadable('A system with finite sources must have the arrivals M.')

  const hasLimit = isValid(k) || isFinite
  const erlangs = hasFiniteSources(p) ? p.arrivalRate / p.serviceRate : loadOf(p) * p.servers
  const enough = Math.max(p.servers, 2, hasLimit ? 0 : Math.floor(erlangs) + 1)
  const servers = isNumber(c) ? Number(c) : s === 'M' ? enough : 1
  const before = p.traffic.kind === 'finite' ? p.traffic : undefined
  const sources = isNumber(n) ? Number(n) : (before?.sources ?? Math.max(10, 2 * servers))
  if (isNumber(k) && Number(k) < servers)
    refuse(
      'system',
      `The capacity in System includes the servers, so it must be at least ${servers}; got ${k}.`,
    )
  const waitingPlaces = (): number => {
    if (isNumber(k)) return Number(k) - servers
    if (k === c) return 0
    // Finite sources with no stated capacity all find a place.
    return !isFree(k) || k === n ? Math.max(0, sources - servers) : p.waitingPlaces || 9
  }

  return {
    traffic: isFinite
      ? { kind: 'finite', sources, sourceRate: before?.sourceRate ?? Math.max(1e-9, p.arrivalRate / sources) }
      : arrivals,
    service,
    servers,
    dropping: { kind: hasLimit ? 'tail' : 'never' },
    ...(hasLimit && { waitingPlaces: waitingPlaces() }),
    // Bursty cross traffic would make the arrivals MMPP again.
    ...(a === 'M' && { cross: { kind: 'poisson' } }),
  } as ChangesOf<'queue'>
}
