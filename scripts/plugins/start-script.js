import { readFileSync } from 'node:fs'

const MODEL = ['Router.tsx', 'solver.worker.ts']
const CHART = [...MODEL, 'plotly.ts']
const ANIMATION = [...MODEL, 'SimulateTab.tsx', 'simulation.worker.ts']
// A lesson's link need not say whether its step has a chart or an animation.
const LESSON = [...CHART, ...ANIMATION, 'LessonFrame.tsx']

/** What each address needs for its first screen, by the files that the chunks are made from. The first match counts. */
const ROUTES = [
  [/^#?\/?(\?|$)/, ['home.worker.ts']],
  [/^#\/?trace/, ['Router.tsx', 'TracePage.tsx', 'trace.worker.ts', 'simulation.worker.ts', 'plotly.ts']],
  [/^#\/?lessons/, ['Router.tsx', 'LessonsPage.tsx']],
  [/^#\/?handout/, [...CHART, 'Handout.tsx']],
  [/^#\/?records/, [...MODEL, 'RecordsPage.tsx']],
  [/^#\/?calculator.*[?&]lesson=/, [...LESSON, 'CalculatorPage.tsx']],
  [/[?&]lesson=/, LESSON],
  [/^#\/?calculator\/simulate/, [...ANIMATION, 'CalculatorPage.tsx']],
  [/^#\/?calculator/, [...CHART, 'CalculatorPage.tsx']],
  [/^[^?]*\/simulate/, ANIMATION],
  [/^[^?]*\/how/, [...CHART, 'HowItWorks.tsx', 'simulation.worker.ts']],
  [/^[^?]*\/check/, [...MODEL, 'PaperCheck.tsx']],
  [/./, CHART],
]

/** The chunks that are made from these files, with all that they import. */
function filesFor(sources, bundle) {
  const files = new Set()
  const add = ({ fileName, imports }) => {
    if (files.has(fileName)) return
    files.add(fileName)
    for (const name of imports) add(bundle[name])
  }
  for (const source of sources) {
    const chunk = Object.values(bundle).find(({ moduleIds }) =>
      moduleIds?.some((id) => id.endsWith(`/${source}`)),
    )
    if (!chunk) throw new Error(`The build has no chunk of ${source}.`)
    add(chunk)
  }
  return [...files]
}

/**
 * `plugin` puts src/ui/start.js into the page, with the files of each address, and has the page's fonts fetched
 * early. `chartFirst` sorts the service worker's list, so that it begins with what a visitor will want next.
 */
export function startScript() {
  let chartFiles = []
  const plugin = {
    name: 'start-script',
    apply: 'build',
    buildStart() {
      const source = readFileSync('src/ui/start.js', 'utf8').replace(/^ *(\/\/.*\n)?/gm, '')
      this.emitFile({ type: 'asset', name: 'start.js', source })
    },
    transformIndexHtml: {
      order: 'post',
      handler(html, { bundle }) {
        chartFiles = filesFor(CHART, bundle)
        const named = (pattern) => Object.keys(bundle).filter((name) => pattern.test(name))
        const routes = ROUTES.map(([pattern, sources]) => [
          pattern.source,
          filesFor(sources, bundle).filter((file) => !html.includes(file)),
        ])
        // Deferred scripts run in their order, so this one runs before the app.
        const script = `<script defer src="./${named(/\/start-/)}" data-routes='${JSON.stringify(routes)}'></script>`
        return {
          html: html.replace('</title>', () => `</title>\n${script}`),
          tags: named(/latin-subset/).map((file) => ({
            tag: 'link',
            attrs: { rel: 'preload', as: 'font', href: `./${file}`, crossorigin: true },
            injectTo: 'head',
          })),
        }
      },
    },
  }
  const isChartFile = ({ url }) => Number(chartFiles.includes(url))
  const chartFirst = (files) => ({ manifest: files.toSorted((a, b) => isChartFile(b) - isChartFile(a)) })
  return { plugin, chartFirst }
}
