import { useId, type JSX, type ReactNode } from 'react'

/** A label beside its control, which gets the id. */
export function Field({ label, children }: { label: string; children(id: string): ReactNode }): JSX.Element {
  const id = useId()
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children(id)}
    </div>
  )
}

export function SelectField<Value extends string>({
  label,
  value,
  onChange,
  children,
}: {
  label: string
  value: Value
  onChange(value: Value): void
  children: ReactNode
}): JSX.Element {
  return (
    <Field label={label}>
      {(id) => (
        <select id={id} value={value} onChange={({ target }) => onChange(target.value as Value)}>
          {children}
        </select>
      )}
    </Field>
  )
}

export const optionsOf = (labels: Record<string, string>): JSX.Element[] =>
  Object.entries(labels).map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ))
