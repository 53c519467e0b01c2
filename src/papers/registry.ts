import type { PageId, PaperId } from '../models/pages'
import { paper as blockLoss } from './block-loss/paper'
import { paper as correlatedArrivals } from './correlated-arrivals/paper'
import { paper as fluidGoodput } from './fluid-goodput/paper'
import { paper as lossPeriods } from './loss-periods/paper'
import type { Paper } from './paper'
import { paper as streamMixing } from './stream-mixing/paper'

/** Each page's figures and printed numbers. */
export const papers: Record<PaperId, Paper> = {
  'loss-periods': lossPeriods,
  'correlated-arrivals': correlatedArrivals,
  'block-loss': blockLoss,
  'fluid-goodput': fluidGoodput,
  'stream-mixing': streamMixing,
}

/** The Calculator has none. */
export const paperOf = (page: PageId): Paper | undefined => (page === 'calculator' ? undefined : papers[page])
