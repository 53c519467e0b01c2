import type { JSX, ReactNode } from 'react'
import { NETEM_ADVICE } from '../../core/channel'
import { Copyable } from './Copyable'
import { Fold } from './Fold'

/** The command that makes a Linux interface lose packets as a channel does, with how to undo it. */
export function NetemFold({ command, children }: { command: string; children?: ReactNode }): JSX.Element {
  return (
    <Fold title="These losses in Linux netem">
      <p>Run this as root, with your interface in place of eth0:</p>
      <Copyable label="netem command" text={command} />
      <p>To undo it:</p>
      <Copyable label="Command that undoes netem" text={NETEM_ADVICE.undo} />
      <p className="hint">
        {NETEM_ADVICE.offload} To turn it off, run “{NETEM_ADVICE.stopOffload}”.
      </p>
      {children}
    </Fold>
  )
}
