/** Apart from the registry of the papers, because only "How it works" loads these. */
import type { PaperId } from '../models/pages'
import { notes as blockLoss } from './block-loss/notes'
import { notes as correlatedArrivals } from './correlated-arrivals/notes'
import { notes as fluidGoodput } from './fluid-goodput/notes'
import { notes as lossPeriods } from './loss-periods/notes'
import type { Notes } from './paper'
import { notes as streamMixing } from './stream-mixing/notes'

export const notesOf: Record<PaperId, Notes> = {
  'loss-periods': lossPeriods,
  'correlated-arrivals': correlatedArrivals,
  'block-loss': blockLoss,
  'fluid-goodput': fluidGoodput,
  'stream-mixing': streamMixing,
}
