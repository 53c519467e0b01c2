/** Everything that the search box can find. */
import { kendallName, readKendall, TEXTBOOK_SYSTEMS } from '../calculator/kendall'
import { lazy } from '../core/memo'
import type { Queue } from '../models/calculator/queue/params'
import { courseLink, OUTLINE } from '../course/outline'
import { pageOfModel, pages, paperPages } from '../models/pages'
import { models, type ModelId } from '../models/registry'
import { figureTitle } from '../papers/figure'
import { figuresByQuestion } from '../papers/paper'
import { papers } from '../papers/registry'
import { change, numericParametersOf, scenarioOf } from '../scenario/change'
import { orError, ScenarioError } from '../scenario/error'
import type { Changes } from '../schema/paths'
import { examples } from '../sharing/calculator-views'
import { linkTo } from '../sharing/link'
import { animationScenario, figureView } from '../sharing/view'
import { METHOD_NAMES, MODEL_NAMES, SYSTEM_NAMES, TERM_NAMES } from './textbook-names'

export interface Entry {
  title: string
  /** What it is, and on which page. */
  kind: string
  /** A line that explains it. */
  about: string
  /** Other names for it, separated by commas. */
  names?: string
  /** Further text in which it may be found. */
  text?: string
  link(): string
}

function figureEntries(): Entry[] {
  return paperPages.flatMap(({ id, name }) => [
    ...figuresByQuestion(papers[id]).flatMap(({ question, figures }) =>
      figures.map((figure) => ({
        title: figureTitle(figure),
        kind: `Figure · ${name}`,
        about: question,
        text: figure.caption,
        link: () => linkTo(figureView(figure)),
      })),
    ),
    ...papers[id].sketches.map(({ number, title, model, variant }) => ({
      title: `${number}: ${title}`,
      kind: `Animation · ${name}`,
      about: models[model].title,
      link: () => linkTo({ tab: 'simulate', scenario: animationScenario(model), variant }),
    })),
  ])
}

function pageEntries(): Entry[] {
  return [
    ...pages.map((page) => ({
      title: page.name,
      kind: 'Page',
      about: page.question,
      names: paperPages.find(({ id }) => id === page.id)?.authors,
      link: () => `#/${page.id}`,
    })),
    ...OUTLINE.map(({ id, title, about }) => ({
      title,
      kind: 'Lesson',
      about,
      names: 'guided tour, exercises',
      link: () => courseLink(id),
    })),
    ...paperPages.flatMap(({ id, name }) => [
      {
        title: 'How it works',
        kind: `Equations and method · ${name}`,
        about: '',
        names: METHOD_NAMES[id],
        link: () => `#/${id}/how`,
      },
      {
        title: 'Paper check',
        kind: name,
        about: 'The paper’s numbers beside ours, and its errors.',
        names: 'errata',
        link: () => `#/${id}/check`,
      },
    ]),
    {
      title: 'Why losses cluster',
      kind: 'Home page',
      about: 'A buffer that is full now is probably still full for the next packet.',
      names: 'bursty loss, introduction',
      link: () => '#/',
    },
    {
      title: 'Your trace',
      kind: 'Page',
      about: 'Do your own losses cluster?',
      names: 'ping, fping, mtr, irtt, RTP, pcap, capture, log, outage, netem, measurement',
      link: () => '#/trace',
    },
    {
      title: 'Lessons',
      kind: 'Page',
      about: 'A short course with exercises, and lessons of your own.',
      names: 'handout, teaching',
      link: () => '#/lessons',
    },
    {
      title: 'Mark students’ records',
      kind: 'Page',
      about: 'One table from the answers that a class has handed in.',
      names: 'grade, grading, marking, homework',
      link: () => '#/records',
    },
  ]
}

/** The Calculator with the system that this name stands for, if it can solve it. */
export function systemEntry(name: string, about?: string): Entry | undefined {
  const queue = scenarioOf('queue')
  const scenario = orError(() => change(queue, readKendall(queue.params as Queue, name)))
  if (scenario instanceof ScenarioError) return undefined
  return {
    title: about ? name : kendallName(scenario.params as Queue),
    kind: 'Model · Queue calculator',
    names: SYSTEM_NAMES[name],
    about: about ?? 'Solve it with your own numbers.',
    link: () => linkTo({ tab: 'explore', scenario }),
  }
}

function modelEntries(): Entry[] {
  return [
    ...Object.entries(TEXTBOOK_SYSTEMS).flatMap(
      ([name, meaning]) => systemEntry(name, `Solve it with your own numbers (${meaning}).`) ?? [],
    ),
    ...Object.values(models).map(({ id, title, about }) => ({
      title,
      kind: `Model · ${pageOfModel(id).name}`,
      about,
      names: MODEL_NAMES[id],
      link: () => linkTo({ tab: 'explore', scenario: scenarioOf(id) }),
    })),
    ...examples().map((view) => ({
      title: view.names![0]!,
      kind: 'Example · Queue calculator',
      about: '',
      link: () => linkTo(view),
    })),
  ]
}

/** The named choices of a model, such as its kinds of arrivals. */
function choiceEntries(id: ModelId, kind: string): Entry[] {
  return Object.entries(models[id].parameters).flatMap(([path, spec]) => {
    if (spec.type === 'number') return []
    const options =
      spec.type === 'variant'
        ? Object.entries(spec.kinds).map(([key, { label }]) => ({ label, value: { kind: key } }))
        : spec.type === 'choice'
          ? Object.entries(spec.options).map(([value, label]) => ({ label, value }))
          : []
    const link = (changes: Changes): string => {
      const scenario = orError(() => change(scenarioOf(id), changes))
      return linkTo({
        tab: 'explore',
        scenario: scenario instanceof ScenarioError ? scenarioOf(id) : scenario,
      })
    }
    return [
      {
        title: spec.label,
        kind,
        about: spec.help,
        names: TERM_NAMES[path as keyof typeof TERM_NAMES],
        link: () => link({}),
      },
      ...options.map(({ label, value }) => ({
        title: `${spec.label}: ${label}`,
        kind,
        about: spec.help,
        link: () => link({ [path]: value }),
      })),
    ]
  })
}

/** A term that several models share is listed once, with the first. The Calculator comes first, as it has the textbook's terms. */
function termEntries(): Entry[] {
  const all = [models.queue, ...Object.values(models)].flatMap(({ id, outputs }): Entry[] => {
    const scenario = scenarioOf(id)
    const kind = `Term · ${pageOfModel(id).name}`
    const namesOf = (key: string, symbol?: string): string =>
      [symbol, TERM_NAMES[key as keyof typeof TERM_NAMES]].filter(Boolean).join(', ')
    const applying = numericParametersOf(scenario).filter(
      ({ isInList, path }) => !isInList || /\.0\./.test(path),
    )
    return [
      ...applying.map(({ path, label, help, symbol }) => ({
        title: label,
        kind,
        about: help,
        names: namesOf(path, symbol),
        link: () =>
          linkTo({
            tab: 'explore',
            scenario,
            ...(path !== 'horizon' && { output: Object.keys(outputs)[0], vary: path }),
          }),
      })),
      ...Object.entries(outputs)
        .filter(([, { applies }]) => id === 'queue' || (applies?.(scenario.params) ?? true))
        .map(([output, { label, help, symbol }]) => ({
          title: label,
          kind,
          about: help,
          names: namesOf(output, symbol),
          link: () => linkTo({ tab: 'explore', scenario, output }),
        })),
      ...choiceEntries(id, kind),
    ]
  })
  return all.filter(({ title }, i) => all.findIndex((other) => other.title === title) === i)
}

/** In the order in which equally good matches are listed. */
export const entries = lazy((): Entry[] => [
  ...pageEntries(),
  ...modelEntries(),
  ...figureEntries(),
  ...termEntries(),
])
