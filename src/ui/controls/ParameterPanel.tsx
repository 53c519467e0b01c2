import type { JSX } from 'react'
import { isCalculator } from '../../calculator/quantities'
import { models } from '../../models/registry'
import { numericParametersOf } from '../../scenario/change'
import type { ResolvedScenario } from '../../scenario/scenario'
import { activeNodes } from '../../scenario/tree'
import type { Slider } from '../../schema/parameters'
import { Fold } from '../components/Fold'
import { NumberControl } from './NumberControl'
import { ParameterControl } from './ParameterControl'

/** The controls at these paths, as far as they apply. */
export function Controls({
  scenario,
  paths,
  except = paths,
  slider,
}: {
  scenario: ResolvedScenario
  paths: string[]
  except?: string[]
  /** In place of the usual range of the sliders. */
  slider?: Slider
}): JSX.Element {
  const nodes = activeNodes(models[scenario.model].parameters, scenario.params)
  const scope = {
    params: scenario.params,
    hasUnits: isCalculator(scenario),
    numericParameters: numericParametersOf(scenario).map((one) =>
      slider ? { ...one, slider, sliderAt: undefined } : one,
    ),
    except,
  }
  return (
    <>
      {paths.map((path) => {
        const node = nodes.find((one) => one.path === path)
        const parameter = scope.numericParameters.find((parameter) => parameter.path === path)
        const key = `${scenario.model} ${path}`
        if (parameter?.isIneffective) return null
        return node ? (
          <ParameterControl key={key} node={node} scope={scope} text={node.name} />
        ) : (
          parameter && <NumberControl key={key} parameter={parameter} />
        )
      })}
    </>
  )
}

/** Generated from the model's description: a few controls at once, and the rest under a fold. */
export function ParameterPanel({
  scenario,
  first,
}: {
  scenario: ResolvedScenario
  first: string[]
}): JSX.Element {
  const { parameters, derivedParameters = {} } = models[scenario.model]
  const rest = [...Object.keys(parameters), ...Object.keys(derivedParameters)].filter(
    (path) => !first.includes(path),
  )
  return (
    <>
      <Controls scenario={scenario} paths={first} />
      <Fold title="More parameters" className="more">
        <Controls scenario={scenario} paths={rest} except={first} />
      </Fold>
    </>
  )
}
