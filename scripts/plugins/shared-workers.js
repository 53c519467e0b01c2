import { dirname, resolve } from 'node:path'

const WORKER_URL = /new URL\('([^']+\.worker\.ts)', import\.meta\.url\)/g

/**
 * A Vite plugin that builds each worker together with the page, so that the code they share, such as the
 * descriptions of the models, is fetched once. Vite itself gives each worker a copy.
 */
export const sharedWorkers = {
  name: 'shared-workers',
  apply: 'build',
  enforce: 'pre',
  transform: {
    filter: { code: '.worker.ts' },
    handler(code, id) {
      return code.replace(WORKER_URL, (_, path) => {
        const chunk = this.emitFile({ type: 'chunk', id: resolve(dirname(id), path) })
        return `import.meta.ROLLUP_FILE_URL_${chunk}`
      })
    },
  },
}
