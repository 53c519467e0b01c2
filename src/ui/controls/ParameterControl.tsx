import { useId, useRef, useState, type JSX } from 'react'
import { flushSync } from 'react-dom'
import { QUANTITIES } from '../../calculator/quantities'
import type { NumericParameter } from '../../scenario/change'
import { showNumber } from '../../scenario/number-text'
import { defaultOf } from '../../scenario/parse'
import { applies, childrenOf, type ParameterNode } from '../../scenario/tree'
import { parseRows } from '../../scenario/typed-number'
import type { ListSpec } from '../../schema/parameters'
import type { Params, Value } from '../../schema/paths'
import { Fold } from '../components/Fold'
import { NOT_A_NUMBER, TextField } from '../components/TextField'
import { edit } from '../state/edit'
import { CellEditor } from './CellEditor'
import { EditNotes } from './EditNotes'
import { NumberControl } from './NumberControl'
import { QuantityControl } from './QuantityControl'
import { TermLabel } from './TermLabel'

export interface Scope {
  params: Params
  /** Whether fields take units. */
  hasUnits: boolean
  numericParameters: readonly NumericParameter[]
  /** Paths that are shown elsewhere. */
  except: string[]
}

/** Sets a parameter. The remark says what else moved, or why it was refused while the parameters stay the same. */
function useSetter(path: string, params: Params): [set: (value: Value) => void, remark: JSX.Element] {
  const [refusal, setRefusal] = useState<{ params: Params; reason?: string }>()
  const error = refusal?.params === params && refusal.reason !== undefined && (
    <p role="alert" className="error">
      {refusal.reason}
    </p>
  )
  return [
    (value) => setRefusal({ params, reason: edit({ [path]: value }) }),
    error || <EditNotes cause={path} />,
  ]
}

function Children({ node, scope }: { node: ParameterNode; scope: Scope }): JSX.Element {
  const shown = childrenOf(node).filter(
    (child) => applies(child, scope.params) && !scope.except.includes(child.path),
  )
  return (
    <>
      {shown.map((child) => (
        <ParameterControl key={child.path} node={child} scope={scope} />
      ))}
    </>
  )
}

function ListEditor({
  node,
  spec,
  scope,
}: {
  node: ParameterNode
  spec: ListSpec
  scope: Scope
}): JSX.Element {
  const [set, remark] = useSetter(node.path, scope.params)
  const addButton = useRef<HTMLButtonElement>(null)
  const { value } = node
  const items = Array.isArray(value) ? value : undefined
  const isFree = !spec.sizedBy
  const isFull = items?.length === spec.length.max
  const toList = (): Value[] => new Array<Value>(spec.sizedBy!.of(scope.params, node.siblings)).fill(value)
  function remove(index: number): void {
    flushSync(() => set(items!.toSpliced(index, 1)))
    // The button that was pressed now belongs to the next item, if it is still there.
    addButton.current!.focus()
  }
  return (
    <div className="control list" data-path={node.path}>
      {spec.orSingle ? (
        <label className="row">
          <input
            type="checkbox"
            checked={items !== undefined}
            onChange={() => set(items ? items[0] : toList())}
          />{' '}
          {spec.orSingle}
        </label>
      ) : (
        <TermLabel term={spec} />
      )}
      {!items && <Children node={node} scope={scope} />}
      {items &&
        childrenOf(node).map((child, i) => (
          <Fold key={child.path} className="item" title={`${spec.item.label} ${i + 1}`}>
            <ParameterControl node={child} scope={scope} />
            {isFree && (
              <div className="row">
                <button
                  className="small"
                  aria-label={`Copy ${child.name}`}
                  disabled={isFull}
                  onClick={() => set([...items, items[i]])}
                >
                  Copy
                </button>
                <button
                  className="small"
                  aria-label={`Remove ${child.name}`}
                  disabled={items.length <= spec.length.min}
                  onClick={() => remove(i)}
                >
                  Remove
                </button>
              </div>
            )}
          </Fold>
        ))}
      {isFree && items && (
        <button
          ref={addButton}
          className="small"
          disabled={isFull}
          onClick={() => set([...items, defaultOf(spec.item)])}
        >
          Add a {spec.item.label.toLowerCase()}
        </button>
      )}
      {remark}
    </div>
  )
}

/** The control for one parameter, whatever its type. `text` replaces its label where it stands away from its parent. */
export function ParameterControl({
  node,
  scope,
  text,
}: {
  node: ParameterNode
  scope: Scope
  text?: string
}): JSX.Element {
  const id = useId()
  const { spec, path, value, name } = node
  const [set, remark] = useSetter(path, scope.params)
  const label = <TermLabel term={spec} htmlFor={id} text={text} />
  const select = (
    chosen: string,
    options: [string, string][],
    onChange: (option: string) => void,
  ): JSX.Element => (
    <div className="control pick" data-path={path}>
      {label}
      <select id={id} aria-label={name} value={chosen} onChange={({ target }) => onChange(target.value)}>
        {options.map(([option, words]) => (
          <option key={option} value={option}>
            {words}
          </option>
        ))}
      </select>
      {remark}
    </div>
  )

  switch (spec.type) {
    case 'number': {
      const parameter = scope.numericParameters.find((one) => one.path === path)!
      if (scope.hasUnits && path in QUANTITIES) return <QuantityControl path={path} parameter={parameter} />
      return (
        <NumberControl parameter={parameter} text={text} initial={spec.optional ? spec.default : undefined} />
      )
    }
    case 'boolean':
      return (
        <div className="control" data-path={path}>
          <span className="row">
            <input
              id={id}
              type="checkbox"
              checked={value as boolean}
              onChange={({ target }) => set(target.checked)}
            />
            {label}
          </span>
          {remark}
        </div>
      )
    case 'choice':
      return select(value as string, Object.entries(spec.options), set)
    case 'variant':
      return (
        <>
          {select(
            (value as Params).kind as string,
            Object.entries(spec.kinds).map(([kind, one]) => [kind, one.label]),
            (kind) => set({ kind }),
          )}
          <Children node={node} scope={scope} />
        </>
      )
    case 'group':
      return <Children node={node} scope={scope} />
    case 'list':
      return <ListEditor node={node} spec={spec} scope={scope} />
    case 'matrix':
      return <CellEditor spec={spec} path={path} name={name} rows={value as number[][]} />
    case 'numbers': {
      if (spec.pmf) return <CellEditor spec={spec} path={path} name={name} rows={[value as number[]]} />
      const commit = (typed: string): string | undefined => {
        const rows = parseRows(spec.integer ? typed.replace(/,/g, ' ') : typed)
        return 'fault' in rows
          ? `${name}: each entry ${NOT_A_NUMBER}`
          : edit({ [path]: rows.length > 0 ? rows.flat() : undefined })
      }
      return (
        <div className="control" data-path={path}>
          {label}
          <TextField
            id={id}
            label={name}
            placeholder={spec.default ? undefined : 'automatic'}
            text={((value ?? []) as number[]).map((one) => showNumber(one, 12)).join(', ')}
            commit={commit}
          />
          <EditNotes cause={path} />
        </div>
      )
    }
  }
}
