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
  losslab trace FILE [--flow NAME|N] [--lost-digit 0|1] [--block-size N] [--parity N]
                                                 analyse the output of ping, and other traces
  losslab --help [MODEL]                         print this text, or a model's parameters and outputs
  losslab --version

SCENARIO is a JSON file such as {"model": "block-continuous", "params": {"load": 0.9}}, a link in
quotes, or - for standard input. Results are JSON, or a table with --csv. If an output has no value,
"absent" gives the reason; with --csv the reason goes to standard error. Bad input gives exit status 2.

A sweep varies a number, over its slider unless you give a range, or a choice such as service.kind.
It prints all metrics unless you name outputs. KEY@X is a series at one point, as in lossRunPmf@3.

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
