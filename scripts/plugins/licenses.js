import { readdirSync, readFileSync } from 'node:fs'

const packageFolderOf = (path) =>
  /^\0?(.*node_modules\/(?:@[^/]+\/)?[^/]+)/.exec(path.replaceAll('\\', '/'))?.[1]

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'))
  const text = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(`${folder}/${file}`, 'utf8').trim())
    .join('\n\n')
  return {
    heading: `## ${name} ${version} (${license})`,
    text:
      text || `By ${author?.name ?? author}, under the ${license} licence. The package has no licence file.`,
  }
}

/** Packages that have the same text share one copy of it. */
function sections(notices) {
  const headings = new Map()
  for (const { heading, text } of notices) headings.set(text, new Set(headings.get(text)).add(heading))
  return [...headings].map(([text, list]) => [...list, text].join('\n\n'))
}

/** A Vite plugin that writes licenses.md. Vite's own option leaves out fonts. */
export const licenses = {
  name: 'licenses',
  generateBundle(_, bundle) {
    const sources = Object.values(bundle).flatMap((file) => file.moduleIds ?? file.originalFileNames)
    const folders = new Set(sources.map(packageFolderOf).filter(Boolean))
    const parts = [
      '# Licences',
      `## LossLab (MIT)\n\n${readFileSync('LICENSE', 'utf8').trim()}`,
      ...sections([...folders].sort().map(noticeOf)),
    ]
    this.emitFile({ type: 'asset', fileName: 'licenses.md', source: `${parts.join('\n\n')}\n` })
  },
}
