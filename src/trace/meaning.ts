/** How a line was read. A pending line is not understood, unless later lines show that it is a loss. */
export const OTHER = 0
export const REPLY = 1
export const LOSS = 2
export const NOT_UNDERSTOOD = 3
export const PENDING = 4
/** A ping that could not start, until it is known whether that is a loss. */
export const FAILED = 5
export type Meaning =
  typeof OTHER | typeof REPLY | typeof LOSS | typeof NOT_UNDERSTOOD | typeof PENDING | typeof FAILED
