import type { JSX } from 'react'
import { formatNumber, formatProbability } from '../../../core/format'
import { channelView } from '../../../sharing/calculator-views'
import { linkTo } from '../../../sharing/link'
import { doubtOf, misfitOf, MODEL_NAMES } from '../../../trace/findings'
import type { TraceResult } from '../../../workers/trace.worker'
import { ColumnHeads } from '../../components/ColumnHeads'
import { Fold } from '../../components/Fold'
import { NetemFold } from '../../components/NetemFold'
import { Scroller } from '../../components/Scroller'
import { Comparison, type Column } from './Comparison'

const bestOf = ({ fits, supportedModel }: TraceResult): TraceResult['fits'][number] =>
  fits.find(({ model }) => model === supportedModel)!

export function CodeLink({ result }: { result: TraceResult }): JSX.Element {
  return (
    <p className="code-link">
      <a href={linkTo(channelView(bestOf(result), result))}>Choose a code in the Calculator</a>, with your own
      packet rate.
      {misfitOf(result) && ' No model fits this trace well, so the answer is rough.'}
    </p>
  )
}

export function Fits({ result }: { result: TraceResult }): JSX.Element {
  const { fits, predictions } = result
  const best = bestOf(result)
  const predicted = fits.map(({ model }, i): Column => [MODEL_NAMES[model], predictions[i]!])
  const misfit = misfitOf(result)
  return (
    <>
      {misfit && <p className="warning">{misfit}</p>}
      <Fold title="Which model fits?">
        <p>
          Of three models, the Bayesian information criterion (BIC) favours{' '}
          <strong>
            {best.model === 'independent' ? 'independence' : `the ${MODEL_NAMES[best.model]} model`}
          </strong>
          {doubtOf(result)}. The Gilbert model loses every packet in its bad state and none in its good state.
          The Gilbert-Elliott model loses some packets in both states.
        </p>
        <Scroller label="Fitted models">
          <table className="numbers">
            <thead>
              <tr>
                <ColumnHeads
                  names={[
                    'Model',
                    'Good → bad',
                    'Bad → good',
                    'Loss in bad',
                    'Loss in good',
                    'BIC above the best',
                  ]}
                />
              </tr>
            </thead>
            <tbody>
              {fits.map((fit) => (
                <tr key={fit.model}>
                  <th scope="row">
                    <a href={linkTo(channelView(fit, result))}>{MODEL_NAMES[fit.model]}</a>
                  </th>
                  {[fit.p, fit.r, fit.lossInBad, fit.lossInGood].map((share, i) => (
                    <td key={i}>{fit.model === 'independent' && i < 3 ? '–' : formatProbability(share)}</td>
                  ))}
                  <td>{fit === best ? 'best' : formatNumber(fit.bic - best.bic)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
        <Comparison label="The trace beside the fitted models" result={result} others={predicted} />
      </Fold>
      <NetemFold command={best.netem}>
        <p className="hint">
          Netem drops packets in one direction only, but a round trip can lose them in both. Netem changes
          state once per packet, so its loss runs last longer when packets are sent more slowly.
        </p>
      </NetemFold>
    </>
  )
}
