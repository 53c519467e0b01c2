/** Apart from the registry of the papers, because only "Paper check" loads these. */
import type { PaperId } from '../models/pages'
import { errata as blockLoss } from './block-loss/errata'
import { claims as correlatedClaims } from './correlated-arrivals/claims'
import { errata as correlatedArrivals } from './correlated-arrivals/errata'
import { errata as fluidGoodput } from './fluid-goodput/errata'
import { errata as lossPeriods } from './loss-periods/errata'
import type { Claim, Erratum } from './paper'
import { claims as streamClaims } from './stream-mixing/claims'
import { errata as streamMixing } from './stream-mixing/errata'

/** Each list has been checked against its paper's own figures. */
export const errataOf = {
  'loss-periods': lossPeriods,
  'correlated-arrivals': correlatedArrivals,
  'block-loss': blockLoss,
  'fluid-goodput': fluidGoodput,
  'stream-mixing': streamMixing,
} satisfies Record<PaperId, unknown> as unknown as Record<PaperId, Erratum[]>

/** For the papers that print few numbers or none. */
export const claimsOf: Partial<Record<PaperId, Claim[]>> = {
  'correlated-arrivals': correlatedClaims,
  'stream-mixing': streamClaims,
}
