import katex from 'katex'
import 'katex/dist/katex.min.css'
import type { JSX } from 'react'

/** Only the app's own texts come here, never a user's. */
export function Formula({ tex, isDisplay = false }: { tex: string; isDisplay?: boolean }): JSX.Element {
  return <span dangerouslySetInnerHTML={{ __html: katex.renderToString(tex, { displayMode: isDisplay }) }} />
}

/** Text with TeX between dollar signs. */
export function MathText({ text }: { text: string }): JSX.Element {
  return <>{text.split('$').map((part, i) => (i % 2 ? <Formula key={i} tex={part} /> : part))}</>
}
