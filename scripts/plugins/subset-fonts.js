import { readFileSync } from 'node:fs'
import subsetFont from 'subset-font'

/** A face with this name is cut down to its unicode-range. */
const FACE = /url\('(@fontsource[^']+)\?subset'\);\s*unicode-range:([^;]+);/g

function charactersOf(ranges) {
  return ranges.split(',').flatMap((range) => {
    const [first, last = first] = range.match(/[\dA-F]+/g).map((digits) => parseInt(digits, 16))
    return Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i))
  })
}

/** A Vite plugin that gives a font face only the characters, weights and features that the pages use. */
export const subsetFonts = {
  name: 'subset-fonts',
  apply: 'build',
  enforce: 'pre',
  async transform(css, id) {
    if (!id.endsWith('/fonts.css')) return null
    let result = css
    for (const [, file, ranges] of css.matchAll(FACE)) {
      const source = await subsetFont(readFileSync(`node_modules/${file}`), charactersOf(ranges).join(''), {
        targetFormat: 'woff2',
        variationAxes: { wght: { min: 400, max: 700 } },
        keepFeatures: ['kern', 'liga', 'tnum', 'pnum'],
      })
      const name = file.replace(/.*\/|-wght-normal/g, '').replace('.', '-subset.')
      const asset = this.emitFile({ type: 'asset', name, source })
      result = result.replace(`${file}?subset`, `__VITE_ASSET__${asset}__`)
    }
    return result
  },
}
