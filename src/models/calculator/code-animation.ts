import type { AnimationSpec } from '../../schema/animation'
import type { InterleavedCode } from './shared-description'

/** Blocks are drawn only where there is parity to repair them. */
export const codeAnimation = ({ parity, interleave }: InterleavedCode): Pick<AnimationSpec, 'interleave'> =>
  parity > 0 ? { interleave } : {}
