/**
 * The thresholds at which small numbers are given up. A double has all its digits down to 2.2e-308, and is 0 below
 * 5e-324. The more arithmetic follows a test, the more room its threshold leaves above that.
 */

/** A result below this has fewer digits than others. */
export const SMALLEST_FULL = 2 ** -1022

/** A term of a pmf below this is dropped. Cutting at 1e-16 would lose the batches that decide a loss of 1e-200. */
export const SMALLEST_PMF_TERM = 1e-305

/** An event rarer than this is treated as impossible. */
export const SMALLEST_PROBABILITY = 1e-300

/** A probability below this is not divided by, because the quotient could overflow in the next step. */
export const SMALLEST_DIVISOR = 1e-290

/** Results that are conditioned on an event rarer than this have lost digits, and are left out. */
export const SMALLEST_CONDITION = 1e-285

/** A flow of probability below this counts as none: its inverse, a mean time, must survive being summed. */
export const SMALLEST_FLOW = 1e-280

/** Near this, results start to be left out by the thresholds above, so a sentence calls the event too rare. */
export const SMALLEST_REPORTED = 1e-270

/** A series of weights is summed until they reach this, a few steps short of 0. */
export const SMALLEST_WEIGHT = 1e-320

/** 2 to the power of minus this is still a double, so a vector of this size can be scaled up to 1. */
export const SMALLEST_EXPONENT = -1020

/** A term below this share of a sum changes none of its digits. */
export const NEGLIGIBLE_SHARE = 1e-18
