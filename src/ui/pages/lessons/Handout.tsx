import { useEffect, useMemo, useState, type JSX } from 'react'
import { explorationOf, presentedControls } from '../../../charts/explore'
import { phrasesOf } from '../../../charts/parameter-phrases'
import { showResult, targetOf } from '../../../charts/search-marks'
import { DIRECTIONS } from '../../../engine/search'
import { models } from '../../../models/registry'
import { orError, ScenarioError } from '../../../scenario/error'
import { lessonOf } from '../../../course/course'
import type { Step } from '../../../sharing/lesson'
import { strictViewOf } from '../../../sharing/link'
import { writeLink } from '../../../sharing/link-text'
import type { View } from '../../../sharing/view'
import { AnimationCanvas } from '../../animation/AnimationCanvas'
import { AnimationPlayer } from '../../animation/player'
import { Chart } from '../../chart/Chart'
import { DataTable } from '../../chart/DataTable'
import { Header } from '../../components/Header'
import { SolveStatus } from '../../components/SolveStatus'
import { Switch } from '../../components/Switch'
import { writeAddress } from '../../state/address'
import { useStore } from '../../state/store'
import { useChart } from '../../state/use-chart'
import { stepTitle } from './step-title'

function StillChart({ view, isHidden }: { view: View; isHidden: boolean }): JSX.Element {
  const { charts, solved } = useChart(view)
  const [chart] = charts
  const isTable = view.asTable && !isHidden
  return (
    <div className={isTable ? '' : chart?.x.names ? 'still tall' : 'still'} data-state={solved.state}>
      {chart && (isTable ? <DataTable charts={charts} /> : <Chart chart={chart} isHidden={isHidden} />)}
      <SolveStatus solved={solved} />
    </div>
  )
}

function StillAnimation({ view: { scenario, seed = 1, variant = 0 } }: { view: View }): JSX.Element {
  const [problem, setProblem] = useState<Error>()
  const [player] = useState(() => new AnimationPlayer())
  useEffect(() => {
    player.play({ scenario, seed, variant }, setProblem)
    void player
      .runFor(50)
      .then(() => player.skipToLoss())
      .then(() => player.runFor(15))
    return () => player.close()
  }, [player, scenario, seed, variant])
  return problem ? (
    <p>{problem.message}</p>
  ) : (
    <div className="still tall">
      <AnimationCanvas player={player} animation={models[scenario.model].animation(scenario.params)} />
    </div>
  )
}

function Sheet({
  step: { link, prompt, answer },
  number,
  hasAnswers,
}: {
  step: Step
  number: number
  hasAnswers: boolean
}): JSX.Element {
  const view = useMemo(() => strictViewOf(link), [link])
  const phrases = phrasesOf(view.scenario, view)
  // What a search finds is the answer, and its target is part of the question.
  const search = view.goal && view.tab === 'explore' ? explorationOf(view) : undefined
  const target =
    search && DIRECTIONS[view.goal!].side
      ? [`Target = ${showResult(view, search.output, targetOf(view))}`]
      : []
  const values = presentedControls(view)
    .filter((path) => path !== search?.sweep?.parameter.path)
    .flatMap((path) => phrases.get(path) ?? [])
    .map(({ name, value }) => `${name} = ${value}`)
  return (
    <section>
      <h2>
        {number}. {prompt || stepTitle(view)}
      </h2>
      {view.tab === 'simulate' && <StillAnimation view={view} />}
      {(view.tab === 'figures' || view.tab === 'explore') && (
        <StillChart view={view} isHidden={answer !== '' && !hasAnswers} />
      )}
      <p className="muted">
        {hasAnswers || !answer ? `${stepTitle(view)}. ` : ''}
        {[...values, ...target].join(', ')}
      </p>
      {answer && (hasAnswers ? <p className="answer">{answer}</p> : <div className="ruled" />)}
    </section>
  )
}

/** A lesson on paper. Without its answers, each question has empty axes to sketch on. */
export default function Handout(): JSX.Element {
  const query = useStore((state) => state.query)
  const word = query.get('lesson') ?? ''
  const lesson = useMemo(() => orError(() => lessonOf(word)), [word])
  const [hasAnswers, setAnswers] = useState(query.get('answers') === '1')
  const choose = (isOn: boolean): void => {
    setAnswers(isOn)
    writeAddress(() =>
      writeLink(['handout'], new Map([['lesson', word], ...(isOn ? [['answers', '1'] as const] : [])])),
    )
  }
  useEffect(() => {
    document.documentElement.dataset.mode = 'handout'
    return () => void delete document.documentElement.dataset.mode
  }, [])

  return (
    <>
      <Header current="lessons" />
      <main className="handout">
        {lesson instanceof ScenarioError ? (
          <>
            <h1>This handout could not be opened</h1>
            <p role="alert">{lesson.issues[0]!.message}</p>
          </>
        ) : (
          <>
            <div className="row unprinted">
              <Switch label="With the answers" isOn={hasAnswers} onChange={choose} />
              <button className="primary" onClick={() => print()}>
                Print
              </button>
            </div>
            <h1>{lesson.title}</h1>
            {lesson.steps.map((step, i) => (
              <Sheet key={i} step={step} number={i + 1} hasAnswers={hasAnswers} />
            ))}
          </>
        )}
      </main>
    </>
  )
}
