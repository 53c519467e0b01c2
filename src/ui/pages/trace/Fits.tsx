import type { JSX } from 'react'
import { NETEM_ADVICE } from '../../../core/channel'
import { formatNumber, formatProbability } from '../../../core/format'
import { channelView } from '../../../sharing/calculator-views'
import { linkTo } from '../../../sharing/link'
import { doubtOf, misfitOf, MODEL_NAMES } from '../../../trace/findings'
import type { TraceResult } from '../../../workers/trace.worker'
import { ColumnHeads } from '../../components/ColumnHeads'
import { Copyable } from '../../components/Copyable'
import { Scroller } from '../../components/Scroller'

export function Fits({ result }: { result: TraceResult }): JSX.Element {
  const { fits, supportedModel } = result
  const best = fits.find(({ model }) => model === supportedModel)!
  const misfit = misfitOf(result)
  return (
    <section>
      <h3>Which model fits?</h3>
      {misfit && <p className="warning">{misfit}</p>}
      <p>
        Of the three, the Bayesian information criterion (BIC) favours{' '}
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
      <p>
        <a href={linkTo(channelView(best, result))}>Choose a code for these losses in the Calculator</a>.
        Enter your own packet rate there.
      </p>
      <p>
        To {misfit ? 'run this model' : 'reproduce these losses'} on Linux, run this as root, with your
        interface in place of eth0:
      </p>
      <Copyable label="netem command" text={best.netem} />
      <p>To undo it:</p>
      <Copyable label="Command that undoes netem" text={NETEM_ADVICE.undo} />
      <p className="hint">
        {NETEM_ADVICE.offload} To turn it off, run “{NETEM_ADVICE.stopOffload}”.
      </p>
      <p className="hint">
        Netem drops packets in one direction only, but a round trip can lose them in both. Netem changes state
        once per packet, so its loss runs last longer when packets are sent more slowly.
      </p>
    </section>
  )
}
