import { expect, test } from 'vitest'
import { analyse } from '../testing/read-trace'
import { writers } from '../testing/traces'

test.each([
  ['0', '0 of 1 packet was lost.'],
  ['010', '1 of 3 packets was lost.'],
  ['01010', '2 of 5 packets were lost, never two in a row.'],
  ['0110', '2 of 4 packets were lost, all in one run.'],
  ['011010', '3 of 6 packets were lost, in 2 runs, of which the longest has 2 packets.'],
])('the pattern %s is told as “%s”', (pattern, sentence) =>
  expect(analyse(writers.linux(pattern)).findings[0]).toBe(sentence),
)
