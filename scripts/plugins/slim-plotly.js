import { parseAst } from 'vite'

/** Plotly looks its components up by name, and does without one that is not registered. heat-map.ts adds the colour bar. */
const UNUSED_COMPONENTS =
  /^ *require\('\.\/components\/(annotations3d|selections|images|updatemenus|sliders|rangeslider|rangeselector|grid|colorbar)'\),$/gm

const NOTHING = 'module.exports = function () {}'

/** Files that Plotly requires directly, for features that no chart here turns on. */
const UNUSED_FILES = {
  'plotly.js/src/components/legend/handle_click.js': NOTHING,
  'plotly.js/src/components/modebar/buttons.js': NOTHING,
  'plotly.js/src/components/modebar/manage.js': NOTHING,
  'plotly.js/src/components/selections/index.js': 'exports.clearOutline = function () {}',
  'plotly.js/src/components/shapes/display_labels.js': NOTHING,
  'plotly.js/src/components/shapes/display_outlines.js': NOTHING,
  'plotly.js/src/fonts/ploticon.js': NOTHING,
  'plotly.js/src/plot_api/template_api.js': NOTHING,
  'plotly.js/src/plot_api/validate.js': NOTHING,
  'plotly.js/src/plots/cartesian/transition_axes.js': NOTHING,
  'plotly.js/src/plots/command.js': NOTHING,
  'plotly.js/src/snapshot/cloneplot.js': NOTHING,
  'native-promise-only/lib/npo.src.js': NOTHING,
  'maplibre-gl/dist/maplibre-gl.css': '',
}

/** The statements of D3 that define its layouts, geometry and shapes. The minifier then drops their helpers. */
const UNUSED_D3 = /^(d3\.(geom|layout|svg|behavior\.zoom)\b|(var )?d3_(geom_polygonPrototype|svg_symbols))/

/** Replaces each syntax node that `find` lists. They must be in order, and not inside each other. */
const replaceNodes = (code, find, text) =>
  find(parseAst(code)).reduceRight(
    (result, { start, end }) => result.slice(0, start) + text + result.slice(end),
    code,
  )

/** Plotly's source holds its whole reference manual, which its own builds also leave out. */
function descriptionsIn(node) {
  if (node === null || typeof node !== 'object') return []
  if (node.type === 'Property' && node.key.name === 'description' && !node.shorthand) return [node.value]
  return Object.values(node).flatMap(descriptionsIn)
}

function slimD3(code) {
  // The file is `!function () { … }.apply(self)`.
  const statementsIn = (file) => file.body[0].expression.argument.callee.object.body.body
  const isUnused = ({ start, end }) => UNUSED_D3.test(code.slice(start, end))
  return replaceNodes(code, (file) => statementsIn(file).filter(isUnused), '')
}

/** A Vite plugin that leaves out the parts of Plotly that the charts do not use. */
export function slimPlotly() {
  const unseen = new Set(Object.keys(UNUSED_FILES))
  return {
    name: 'slim-plotly',
    apply: 'build',
    enforce: 'pre',
    transform: {
      filter: { id: /node_modules/ },
      handler(code, id) {
        const name = id.replace(/.*node_modules\//, '')
        if (unseen.delete(name)) return UNUSED_FILES[name]
        if (name === '@plotly/d3/d3.js') return slimD3(code)
        if (name === 'plotly.js/src/core.js') return code.replace(UNUSED_COMPONENTS, '')
        return name.startsWith('plotly.js/') && code.includes('description:')
          ? replaceNodes(code, descriptionsIn, "''")
          : null
      },
    },
    buildEnd(error) {
      if (!error && unseen.size > 0) this.error(`Plotly no longer uses ${[...unseen].join(', ')}.`)
    },
  }
}
