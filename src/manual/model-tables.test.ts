import { readFileSync } from 'node:fs'
import { format, resolveConfig } from 'prettier'
import { expect, test } from 'vitest'
import { pages } from '../models/pages'
import { models } from '../models/registry'
import { limitsOf } from '../models/targets'
import { parameterRows } from './parameter-rows'

const table = (heads, rows) =>
  [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
const named = ({ label, symbol, unit, help }) =>
  `${label}${symbol ? ` ${symbol}` : ''}${unit ? ` (${unit})` : ''}. ${help}`
const axes = ({ type, x, y }) =>
  type === 'metric'
    ? type
    : `${type} over ${(type === 'grid' ? `${x.label} and ${y.label}` : x.label).toLowerCase()}`

function section(model) {
  const { id, about, parameters, outputs } = model
  const limits = limitsOf(model)
  const rows = parameterRows(parameters).map(({ key, spec, allowed, initial, when }) => [
    `\`${key}\``,
    named(spec),
    allowed,
    initial.length > 60 ? 'see Conventions' : `\`${initial}\``,
    when,
  ])
  return [
    `## \`${id}\`\n\n${about}`,
    table(['Parameter', 'Meaning', 'Allowed', 'Default', 'Applies when'], rows),
    ...(limits.length > 0 ? [`Further limits:\n\n${limits.map(({ text }) => `- ${text}`).join('\n')}`] : []),
    table(
      ['Output', 'Kind', 'Meaning'],
      Object.entries(outputs).map(([key, output]) => [`\`${key}\``, axes(output), named(output)]),
    ),
  ].join('\n\n')
}

const MARK = '<!-- Generated from the model descriptions by `npm run docs`. -->'

test.each(pages)(
  'the tables of the page on $id are those of the descriptions; `npm run docs` rewrites them',
  async (page) => {
    const path = `docs/${page.id}.md`
    const [written] = readFileSync(path, 'utf8').split(MARK)
    const text = [written, MARK, ...page.models.map((id) => section(models[id]))].join('\n\n')
    await expect(await format(text, { ...(await resolveConfig(path)), filepath: path })).toMatchFileSnapshot(
      `../../${path}`,
    )
  },
)
