/** What the tests of this paper's captions, lesson and errata share. */
import { curveOf } from '../figures'
import { near } from '../statements'

export const best = (curves) => curves.metrics().optimalThreshold
export const highest = (curves) => curves.metrics().maxSourceGoodput
/** The highest source goodput, as a multiple of that with no threshold. */
export const gain = (curves) => highest(curves) / curves[0].last
/** A goodput curve without its jump at K = 0. */
export const aboveZero = ({ label, x, y }) => curveOf({ label, x: x.slice(1), y: y.slice(1) })
export const isSame = (a, b) => near(a, b, 1e-12)

export const pointsWhere = ({ x, y }, isWanted) => x.filter((point, i) => isWanted(y[i], point))
export const printedDiffers = ([exact, asPrinted]) => !near(asPrinted.max, exact.max, 0.01)
