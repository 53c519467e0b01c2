/** The lessons of the course, in order. Their steps are apart from this, because only a lesson loads them. */
import type { PageId } from '../models/pages'

interface Entry {
  /** Links hold it. That of a paper's lesson is the id of its page. */
  id: string
  page: PageId
  title: string
  about: string
}

export const OUTLINE = [
  {
    id: 'first-losses',
    page: 'calculator',
    title: 'Why a buffer loses packets',
    about: 'Start here if you know no queueing theory: load, buffers, loss and delay.',
  },
  {
    id: 'loss-periods',
    page: 'loss-periods',
    title: 'Why losses come in runs',
    about: 'When one packet is lost, how many follow?',
  },
  {
    id: 'correlated-arrivals',
    page: 'correlated-arrivals',
    title: 'The same load, in bursts',
    about: 'What do bursts do to the loss, and does a larger buffer help?',
  },
  {
    id: 'block-loss',
    page: 'block-loss',
    title: 'Can parity repair the losses of a queue?',
    about: 'How many packets of a block are lost, and what does parity cost?',
  },
  {
    id: 'fluid-goodput',
    page: 'fluid-goodput',
    title: 'Why refusing bursts early delivers more',
    about: 'When should a router refuse a whole burst?',
  },
  {
    id: 'stream-mixing',
    page: 'stream-mixing',
    title: 'Which stream does a bursty stream harm?',
    about: 'Who loses packets when unlike streams share a buffer?',
  },
  {
    id: 'buffer-size',
    page: 'calculator',
    title: 'Sizing a buffer',
    about: 'Meet a loss target, and see what it costs in delay.',
  },
  {
    id: 'erlang-b',
    page: 'calculator',
    title: 'Erlang B: how many lines?',
    about: 'Offered traffic, blocked calls, and why large groups do better.',
  },
  {
    id: 'choosing-a-code',
    page: 'calculator',
    title: 'Choosing a code',
    about: 'Block size, parity and interleaving for losses that come in runs.',
  },
] as const satisfies Entry[]

export type LessonId = (typeof OUTLINE)[number]['id']

export const outlineOf = (id: string): Entry | undefined => OUTLINE.find((entry) => entry.id === id)

/** A short link that starts a lesson of the course. */
export const courseLink = (id: LessonId): string => `#/${outlineOf(id)!.page}?lesson=${id}`
