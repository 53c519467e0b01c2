import type { Plot } from '../description/figure'
import type { Setting } from '../description/model'
import { pathsUnder, phrasesOf } from '../scenario/describe'
import { modelOf } from '../scenario/resolve'
import { usualControls, type View } from '../scenario/view'
import { isAtSetting, type PlannedCurve } from './plan'

/** For each setting, the parameters in which they are not all alike. A knob on show stands for those that it sets. */
function tellApart(settings: Setting[], controls: string[], swept = ''): string[][] {
  const phrases = settings.map(phrasesOf)
  return settings.map((setting, i) => {
    const differing = [...phrases[i]!].filter(
      ([path, { exact }]) =>
        phrases.some((other) => other.get(path)?.exact !== exact) &&
        (controls.includes(path) || pathsUnder(setting, path).length === 0),
    )
    const hidden = [swept, ...differing.map(([path]) => path)].flatMap((path) => pathsUnder(setting, path))
    return differing
      .filter(([path]) => path !== swept && !hidden.includes(path))
      .map(([, { short }]) => short)
  })
}

const listed = (parts: string[]): string =>
  [...parts.slice(0, 3), ...(parts.length > 3 ? '…' : '')].join(', ')

/** Adds the curve of the present setting at each pinned one, and labels them all by what differs. */
export function withPins(plot: Plot, view: View): Plot {
  const { setting, pins = [] } = view
  if (pins.length === 0) return plot
  const own = plot.curves.find((curve) => isAtSetting(curve, setting))
  const chosen = own ?? plot.curves[0]!
  if (modelOf(setting.model).outputs[chosen.output ?? plot.output ?? '']?.type === 'grid') return plot
  const [now, ...differences] = tellApart(
    [setting, ...pins.map((params) => ({ ...setting, params }))],
    usualControls(view),
    plot.x.kind === 'sweep' ? plot.x.vary : undefined,
  )
  // Among several curves a pin says which it is, unless its own parameters do.
  const name = plot.curves.length > 2 && !own?.set ? [chosen.label] : []
  const colours = Math.max(...plot.curves.map(({ colour }, i) => colour ?? i)) + 1
  const pinned = pins.map((params, i): PlannedCurve => ({
    ...chosen,
    set: own ? undefined : chosen.set,
    params,
    label: [`Pin ${i + 1}`, listed([...name, ...differences[i]!])].filter(Boolean).join(': '),
    colour: colours + i,
  }))
  const label = [chosen.label, listed(now!.filter((part) => part !== chosen.label))]
    .filter(Boolean)
    .join(', ')
  return {
    ...plot,
    curves: [...plot.curves.map((curve) => (curve === chosen ? { ...curve, label } : curve)), ...pinned],
  }
}
