import { integers } from '../core/arrays'
import { pages, type Page } from '../models/pages'
import { models, type ModelId } from '../models/registry'
import { paperOf } from '../papers/registry'
import { quote, refuse, ScenarioError, unknown } from '../scenario/error'
import { resolveValidParts } from '../scenario/resolve'
import type { ResolvedScenario } from '../scenario/scenario'
import type { Issue } from '../schema/parameters'
import type { Params } from '../schema/paths'
import { OPTIONS, whole, type Codec } from './link-options'
import { patched, readParams, writeDifference, writeParams } from './link-params'
import { holdsChanges, readLink, writeLink, type LinkText, type Pairs } from './link-text'
import {
  figureOf,
  figureView,
  findFigure,
  MOST_PINS,
  openingScenario,
  pageOf,
  tabsOf,
  type View,
} from './view'

const options = Object.entries(OPTIONS) as [keyof View, [string, Codec<unknown>]][]

export function linkTo(view: View): string {
  const { tab, scenario } = view
  const figure = figureOf(view)
  const pairs: Pairs = new Map([
    figure ? ['figure', figure.id] : ['model', scenario.model],
    ...writeDifference(scenario, openingScenario(tab, scenario.model, figure?.id).params),
  ])
  if (view.pins?.length) pairs.set('pins', String(view.pins.length))
  view.pins?.forEach((pin, i) => {
    for (const [key, value] of writeDifference({ ...scenario, params: pin }, scenario.params))
      pairs.set(`pin${i + 1}.${key}`, value)
  })
  for (const [property, [key, codec]] of options) {
    if (view[property] !== undefined && view[property] !== false) pairs.set(key, codec.write(view[property]))
  }
  return writeLink(tab === 'figures' ? [pageOf(view)] : [pageOf(view), tab], pairs)
}

/** Reads a link part by part, keeping what is valid and noting what is not. */
class LinkReader {
  readonly issues: Issue[]
  private readonly pairs: Pairs
  private readonly holdsChanges: boolean

  constructor(
    private readonly link: LinkText,
    private readonly page: Page,
  ) {
    this.pairs = new Map(link.pairs)
    this.holdsChanges = holdsChanges(this.take('v'))
    this.issues = link.faults.map((message) => ({ path: 'link', message }))
  }

  view(): View {
    const tab =
      this.known('view', this.link.path.slice(1).join('/') || undefined, tabsOf(this.page.id)) ?? 'figures'
    const named = this.known('model', this.take('model'), this.page.models)
    const figures = paperOf(this.page.id)?.figures ?? []
    const wanted = findFigure(
      this.page.id,
      this.known(
        'figure',
        this.take('figure'),
        figures.map(({ id }) => id),
      ),
    )
    const figure = [wanted, ...figures].find((one) => one && one.model === (named ?? one.model))
    if (wanted && wanted !== figure)
      this.issues.push({ path: 'figure', message: `Figure ${wanted.id} does not use the model ${named}.` })

    const optionTexts = options.map(([, [key]]) => this.take(key))
    const pinCount = this.option('pins', whole(0, MOST_PINS), this.take('pins'), undefined) ?? 0
    const pinChanges = integers(1, pinCount).map((pin) => this.takeAll(`pin${pin}.`))

    const model = named ?? figure?.model ?? this.page.models[0]!
    const isFigure = tab === 'figures' && figure !== undefined
    const opening = openingScenario(tab, model, isFigure ? figure.id : undefined)
    // In version 1 the app named the model and every parameter. A link written by hand leaves the rest as the page opens.
    const isWhole =
      this.link.faults.length === 0 && (this.holdsChanges || (named !== undefined && this.pairs.size > 0))
    const scenario = this.holdsChanges
      ? this.changed(opening, this.pairs)
      : this.spelt(model, isWhole ? new Map() : writeParams(opening), this.pairs)
    const view: View = { tab: tab === 'figures' && !figure ? 'explore' : tab, scenario }
    if (isFigure) Object.assign(view, isWhole ? { figure: figure.id } : { ...figureView(figure), scenario })
    if (pinCount > 0)
      view.pins = pinChanges
        .map((changes) =>
          this.holdsChanges
            ? this.changed(scenario, changes)
            : this.spelt(model, new Map(), patched(writeParams(scenario), changes)),
        )
        .map(({ params }) => params)
    options.forEach(([property, [key, codec]], i) => {
      const value = this.option(key, codec, optionTexts[i], view)
      if (value !== undefined) Object.assign(view, { [property]: value })
    })
    return view
  }

  private changed({ model, params }: ResolvedScenario, given: Pairs): ResolvedScenario {
    return this.checked(model, readParams(models[model], given, params), given)
  }

  /** Version 1, in which the given keys replace those of `base` one by one. */
  private spelt(model: ModelId, base: Pairs, given: Pairs): ResolvedScenario {
    return this.checked(model, readParams(models[model], new Map([...base, ...given])), given)
  }

  private checked(model: ModelId, raw: Params, given: Pairs): ResolvedScenario {
    const { params, issues } = resolveValidParts(
      models[model],
      raw,
      (path) => !given.has(path) && !given.has(`${path}.kind`),
    )
    this.issues.push(...issues)
    return { model, params }
  }

  private take(key: string): string | undefined {
    const text = this.pairs.get(key)
    this.pairs.delete(key)
    return text
  }

  private takeAll(prefix: string): Pairs {
    const keys = [...this.pairs.keys()].filter((key) => key.startsWith(prefix))
    return new Map(keys.map((key) => [key.slice(prefix.length), this.take(key)!]))
  }

  private known<Name extends string>(
    what: string,
    name: string | undefined,
    names: Name[],
  ): Name | undefined {
    const found = names.find((one) => one === name)
    if (name === undefined || found) return found
    this.issues.push({ path: what, message: unknown(what, name, names) })
    return undefined
  }

  private option<T, Context>(
    key: string,
    codec: Codec<T, Context>,
    text: string | undefined,
    context: Context,
  ): T | undefined {
    const value = text === undefined ? undefined : codec.read(text, context)
    if (text !== undefined && value === undefined) {
      this.issues.push({
        path: key,
        message: `The link’s “${key}” must be ${codec.allowed}; got ${quote(text)}.`,
      })
    }
    return value
  }
}

/** All that is valid in the link to a page with models, and what was not. There is no view if it leads to no such page. */
export function viewOf(urlOrFragment: string): { view?: View; issues: Issue[] } {
  const link = readLink(urlOrFragment)
  const page = pages.find(({ id }) => id === link.path[0])
  if (!page)
    return {
      issues: [
        {
          path: 'link',
          message:
            link.faults[0] ??
            unknown(
              'page',
              link.path[0] ?? '',
              pages.map(({ id }) => id),
            ),
        },
      ],
    }
  const reader = new LinkReader(link, page)
  return { view: reader.view(), issues: reader.issues }
}

/** The view of a link that must be whole. */
export function strictViewOf(urlOrFragment: string): View {
  if (typeof urlOrFragment !== 'string')
    refuse('link', `A link must be a string; got ${quote(urlOrFragment)}.`)
  const { view, issues } = viewOf(urlOrFragment)
  if (!view || issues.length > 0) throw new ScenarioError(issues)
  return view
}
