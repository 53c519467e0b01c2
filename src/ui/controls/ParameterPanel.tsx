import type { JSX } from 'react'
import type { Setting } from '../../description/model'
import { dialsOf } from '../../scenario/change'
import { modelOf } from '../../scenario/resolve'
import { activeNodes } from '../../scenario/tree'
import { Fold } from '../common/widgets'
import { DialControl } from './DialControl'
import { NodeControl } from './NodeControl'

/** The controls at these paths, as far as they apply. */
export function Controls({
  setting,
  paths,
  except = paths,
}: {
  setting: Setting
  paths: string[]
  except?: string[]
}): JSX.Element {
  const nodes = activeNodes(modelOf(setting.model).fields, setting.params)
  const scope = { params: setting.params, dials: dialsOf(setting), except }
  return (
    <>
      {paths.map((path) => {
        const node = nodes.find((one) => one.path === path)
        const dial = scope.dials.find((dial) => dial.path === path)
        const key = `${setting.model} ${path}`
        if (dial?.isIdle) return null
        return node ? (
          <NodeControl key={key} node={node} scope={scope} text={node.name} />
        ) : (
          dial && <DialControl key={key} dial={dial} />
        )
      })}
    </>
  )
}

/** Generated from the model's description: a few controls at once, and the rest under a fold. */
export function ParameterPanel({ setting, first }: { setting: Setting; first: string[] }): JSX.Element {
  const { fields, knobs = {} } = modelOf(setting.model)
  const rest = [...Object.keys(fields), ...Object.keys(knobs)].filter((path) => !first.includes(path))
  return (
    <>
      <Controls setting={setting} paths={first} />
      <Fold title="More parameters" className="more">
        <Controls setting={setting} paths={rest} except={first} />
      </Fold>
    </>
  )
}
