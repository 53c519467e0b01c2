import type { ModelId } from './registry'

export type PaperId =
  'loss-periods' | 'correlated-arrivals' | 'block-loss' | 'fluid-goodput' | 'stream-mixing'
export type PageId = PaperId | 'calculator'

/** A page as the navigation and the home page know it. Its folders have its id as their name. */
export interface Page {
  id: PageId
  name: string
  question: string
  models: ModelId[]
}

export interface PaperPage extends Page {
  id: PaperId
  teaser: string
  authors: string
}

export const paperPages: PaperPage[] = [
  {
    id: 'loss-periods',
    name: 'Loss periods',
    question: 'When one packet is lost, how many follow?',
    teaser: 'Late and dropped packets come in runs, and a longer deadline hardly shortens the runs.',
    authors: 'Schulzrinne, Kurose, Towsley (1991)',
    models: [
      'deadline-discrete',
      'deadline-continuous',
      'bounded-wait',
      'overflow-continuous',
      'overflow-discrete',
    ],
  },
  {
    id: 'correlated-arrivals',
    name: 'Correlated arrivals',
    question: 'Why does the same load lose far more when it comes in bursts?',
    teaser: 'With the same buffer and the same load, the loss can differ by many powers of ten.',
    authors: 'Takine, Suda, Hasegawa (1992)',
    models: ['correlated-arrivals'],
  },
  {
    id: 'block-loss',
    name: 'Block loss',
    question: 'How many packets of a block are lost, and can parity repair them?',
    teaser: 'Extra packets can repair losses, but they repair much less when losses cluster.',
    authors: 'Cidon, Khamisy, Sidi',
    models: ['block-continuous', 'block-variable', 'block-slotted'],
  },
  {
    id: 'fluid-goodput',
    name: 'Goodput',
    question: 'When should a router refuse a whole burst?',
    teaser: 'Refusing bursts before the buffer is full can deliver more complete bursts.',
    authors: 'Dube, Altman',
    models: ['fluid-goodput'],
  },
  {
    id: 'stream-mixing',
    name: 'Stream mixing',
    question: 'Who pays when unlike streams share a buffer?',
    teaser: 'A smooth stream and a bursty stream share a buffer, and their losses are not equal.',
    authors: 'Bae, Suda, Simha (1992)',
    models: ['streams-continuous', 'streams-discrete'],
  },
]

export const pages: Page[] = [
  ...paperPages,
  {
    id: 'calculator',
    name: 'Queue calculator',
    question: 'What does my queue lose, and what would help?',
    models: ['queue', 'channel'],
  },
]

export function pageOfModel(model: ModelId): Page {
  return pages.find((page) => page.models.includes(model))!
}
