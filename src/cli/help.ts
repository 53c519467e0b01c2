import { parameterRows } from '../manual/parameter-rows'
import { models, type ModelId } from '../models/registry'
import { limitsOf } from '../models/targets'
import type { Model } from '../schema/model'

export function generalHelp(): string {
  return `LossLab shows how packet losses cluster in queues.

Usage:
  losslab [--host HOST] [--port PORT] [--open]   serve the app (127.0.0.1 unless --host)
  losslab solve SCENARIO [--outputs KEY,KEY]     print the exact results
  losslab simulate SCENARIO [--seed N] [--packets N]
                                                 print estimates with 95% intervals
  losslab sweep SCENARIO --vary PATH [--outputs KEY,KEY@X]
      [--from A --to B [--points N] [--log] | --values A,B,C]
                                                 print outputs against one parameter, as CSV
  losslab link SCENARIO                          print a link, to append to the site's address
  losslab trace FILE [--report]                  analyse a ping log, a table or a packet capture
  losslab --help [MODEL]                         print this text, or a model's parameters and outputs
  losslab --version

SCENARIO is a JSON file such as {"model": "block-continuous", "params": {"load": 0.9}}, a link, a file
that holds a link, or - for standard input. Put a link, and a list with commas, in double quotes. In
PowerShell, put a link with & in a file.

Results are JSON, or a table with --csv. If an output has no value, "absent" gives the reason; with
--csv the reason goes to standard error. Bad input gives exit status 2, and a failed write status 1.

A sweep varies a number, over its slider unless you give a range, or a choice such as service.kind.
It prints all metrics unless you name outputs. KEY@X is a series at one point, as in lossRunPmf@3.

Options of trace:
  --report                        print a short report to read, in place of JSON
  --flow NAME|N                   the host or stream to analyse
  --max-delay MS                  count a slower reply as lost
  --direction up|down             for irtt, only the way to the server or the way back
  --block-size N, --parity N      the erasure code
  --lost-digit 0|1                for 0/1 text, the digit of a loss
  --order-column, --time-column, --host-column, --fate-column, --delay-column HEADING|N|none
                                  for a table, the columns to use
  --lost-values A,B               the values that mean a loss
  --trust-lines                   use the lines that were understood, in spite of the rest

Models:
${Object.values(models)
  .map(({ id, title }) => `  ${id.padEnd(22)}${title}`)
  .join('\n')}
`
}

export function modelHelp(model: Model<ModelId>): string {
  const { id, title, about, parameters, outputs } = model
  const limits = limitsOf(model)
  const entries = parameterRows(parameters).map(({ key, spec, allowed, initial, when }) =>
    [
      `  ${key} (default ${initial})`,
      spec.help,
      `Allowed: ${allowed}.${when && ` Applies when ${when}.`}`,
    ].join('\n      '),
  )
  return [
    `${id}: ${title}\n${about}`,
    `Parameters:\n${entries.join('\n')}`,
    ...(limits.length > 0 ? [`Limits:\n${limits.map(({ text }) => `  ${text}`).join('\n')}`] : []),
    `Outputs:\n${Object.entries(outputs)
      .map(([key, { type, help }]) => `  ${key} (${type})\n      ${help}`)
      .join('\n')}\n`,
  ].join('\n\n')
}
