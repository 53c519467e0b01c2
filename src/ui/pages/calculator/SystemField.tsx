import { useId, useState, type JSX } from 'react'
import { kendallName, readKendall, TEXTBOOK_SYSTEMS } from '../../../calculator/kendall'
import { BUFFER } from '../../../calculator/quantities'
import { withUnitAt } from '../../../calculator/quantity-input'
import { UNITS } from '../../../calculator/units'
import type { Queue } from '../../../models/calculator/queue/params'
import { rename, USUAL_CHART, type View } from '../../../sharing/view'
import { Menu } from '../../components/Menu'
import { TextField } from '../../components/TextField'
import { TermLabel } from '../../controls/TermLabel'
import { editBy } from '../../state/edit'
import { currentView, update } from '../../state/store'

const TERM = {
  label: 'System',
  help: 'Kendall’s notation: arrivals / service / servers / capacity / sources. M is Poisson arrivals or exponential service, D is fixed, G is general, and MMPP is a Markov modulated Poisson process. With no capacity, the queue has no limit.',
}

function choose(name: string): string | undefined {
  const reason = editBy((view) => {
    const changes = readKendall(view.scenario.params as Queue, name)
    return {
      changes,
      choices: withUnitAt(
        view,
        BUFFER,
        (changes.waitingPlaces ?? view.scenario.params.waitingPlaces) === 0 ? UNITS.waiting! : UNITS.K!,
      ),
    }
  }, 'system')
  const view = currentView()
  // Another system has another chart worth seeing, unless it is being compared with the last.
  if (!reason && !view.pins?.length) update({ ...USUAL_CHART, ...rename(view, 0, '') })
  return reason
}

/** The Kendall name, which can be typed or picked. */
export function SystemField({ view }: { view: View }): JSX.Element {
  const id = useId()
  const [refusal, setRefusal] = useState<{ view: View; reason?: string }>()
  return (
    <div className="control system" data-path="system">
      <TermLabel term={TERM} htmlFor={id} />
      <TextField
        id={id}
        text={kendallName(view.scenario.params as Queue)}
        commit={choose}
        retryOn={view.scenario}
      />
      <Menu label="Pick">
        {Object.entries(TEXTBOOK_SYSTEMS).map(([name, meaning]) => (
          <button
            key={name}
            aria-label={name}
            title={meaning}
            onClick={() => setRefusal({ view, reason: choose(name) })}
          >
            {name} <small className="muted">{meaning}</small>
          </button>
        ))}
      </Menu>
      {refusal?.view === view && refusal.reason && (
        <p role="alert" className="error">
          {refusal.reason}
        </p>
      )}
    </div>
  )
}
