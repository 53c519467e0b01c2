import { useId, useMemo, useState, type JSX, type KeyboardEvent } from 'react'
import type { find } from '../../contents/find'

/** Finds any figure, model or term. What it searches is loaded at the first use, which keeps the home page small. */
export function SearchBox(): JSX.Element {
  const id = useId()
  const [finder, setFinder] = useState<{ find?: typeof find }>()
  const [{ text, chosen }, setQuery] = useState({ text: '', chosen: 0 })
  const [hasFocus, setFocus] = useState(false)
  const found = useMemo(() => finder?.find?.(text) ?? [], [finder, text])
  const isOpen = hasFocus && text.trim() !== '' && finder !== undefined

  function onFocus(): void {
    setFocus(true)
    import('../../contents/find').then(setFinder, () => setFinder({}))
  }

  function open(index: number): void {
    const link = found[index]?.link()
    if (!link) return
    setQuery({ text: '', chosen: 0 })
    ;(document.activeElement as HTMLElement).blur()
    location.hash = link
  }

  function onKeyDown(event: KeyboardEvent): void {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key]
    if (by && found.length > 0) {
      const next = (chosen + by + found.length) % found.length
      setQuery({ text, chosen: next })
      document.getElementById(`${id}-${next}`)?.scrollIntoView({ block: 'nearest' })
    } else if (event.key === 'Enter') open(chosen)
    else if (event.key === 'Escape') setQuery({ text: '', chosen: 0 })
    else return
    event.preventDefault()
  }

  return (
    <div className="search" role="search">
      <input
        type="search"
        aria-label="Search for a figure, a model or a term"
        aria-controls={isOpen && found.length > 0 ? id : undefined}
        aria-activedescendant={isOpen && found.length > 0 ? `${id}-${chosen}` : undefined}
        placeholder={hasFocus ? 'A figure, a model or a term' : 'Search'}
        autoComplete="off"
        spellCheck={false}
        value={text}
        onChange={({ target }) => setQuery({ text: target.value, chosen: 0 })}
        onFocus={onFocus}
        onBlur={() => setFocus(false)}
        onKeyDown={onKeyDown}
      />
      {/* The field keeps the focus while a result is clicked. */}
      <div className="dropdown found" hidden={!isOpen} onMouseDown={(event) => event.preventDefault()}>
        {isOpen && found.length > 0 && (
          <ul id={id} role="listbox" aria-label="Results">
            {found.map(({ title, kind, about, names }, i) => (
              <li
                key={i}
                id={`${id}-${i}`}
                role="option"
                aria-selected={i === chosen}
                onClick={() => open(i)}
              >
                <strong>{title}</strong> <small>{kind}</small>
                <span>{about}</span>
                {names?.includes(',') && <small>Also: {names}</small>}
              </li>
            ))}
          </ul>
        )}
        {isOpen && found.length === 0 && (
          <p role="status">
            {finder.find
              ? 'Nothing was found. Try a name such as M/M/1/K, Erlang B, blocking probability or Table 5.'
              : 'The search could not be loaded. Check the connection, and reload the page.'}
          </p>
        )}
      </div>
    </div>
  )
}
