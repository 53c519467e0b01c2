import { readdirSync, readFileSync } from 'node:fs'
import { ROOT } from './servers'

const FILES = [
  'README.md',
  ...readdirSync(`${ROOT}docs`).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
]

/** The code blocks of one language in the manual. */
export const examples = (language) =>
  FILES.flatMap((file) =>
    [
      ...readFileSync(ROOT + file, 'utf8').matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms')),
    ].map(([, code]) => code),
  )
