import react from '@vitejs/plugin-react'
import { resolve } from 'node:path'
import type { Plugin, UserConfig } from 'vite'
import { VitePWA } from 'vite-plugin-pwa'
import { defineConfig } from 'vitest/config'
import { licenses } from './scripts/plugins/licenses.js'
import { sharedWorkers } from './scripts/plugins/shared-workers.js'
import { slimPlotly } from './scripts/plugins/slim-plotly.js'
import { startScript } from './scripts/plugins/start-script.js'
import { subsetFonts } from './scripts/plugins/subset-fonts.js'
import { CONTENT_POLICY } from './src/cli/content-policy.ts'

/** The policy travels in the page, so that it holds on any static host. The development server needs inline scripts. */
const contentPolicy: Plugin = {
  name: 'content-policy',
  apply: 'build',
  transformIndexHtml: () => [
    {
      tag: 'meta',
      attrs: { 'http-equiv': 'Content-Security-Policy', content: CONTENT_POLICY },
      injectTo: 'head-prepend',
    },
  ],
}

/** KaTeX lists three formats of each font, and every browser that runs the app reads the first. */
const onlyWoff2: Plugin = {
  name: 'only-woff2',
  enforce: 'pre',
  transform: (css, id) =>
    id.endsWith('katex.min.css') ? css.replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, '') : null,
}

const start = startScript()

const site: UserConfig = {
  base: './',
  // Its published bundle cannot be cut down to the parts that are used.
  resolve: { alias: { 'ml-matrix': resolve('node_modules/ml-matrix/src/index.js') } },
  define: { global: 'globalThis' },
  plugins: [
    react(),
    contentPolicy,
    onlyWoff2,
    subsetFonts,
    slimPlotly(),
    sharedWorkers,
    start.plugin,
    licenses,
    VitePWA({
      // The stock service worker deletes the files of the last release while other tabs still need them.
      strategies: 'injectManifest',
      srcDir: 'src/ui',
      filename: 'sw.ts',
      injectRegister: false,
      manifest: {
        name: 'LossLab',
        short_name: 'LossLab',
        description: 'How packet losses cluster in queues',
        theme_color: '#fbfaf7',
        background_color: '#fbfaf7',
        icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
      },
      injectManifest: {
        globPatterns: ['**/*.{js,css,html,svg,woff2}'],
        rollupFormat: 'iife',
        manifestTransforms: [start.chartFirst],
      },
    }),
  ],
  build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 800, modulePreload: { polyfill: false } },
}

/** The library and the command, with their dependencies bundled, so that installing them installs nothing else. */
const library: UserConfig = {
  publicDir: false,
  plugins: [licenses],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: 'lib',
    target: 'node20',
    rolldownOptions: {
      input: { index: 'src/index.ts', cli: 'src/cli/main.ts' },
      output: {
        chunkFileNames: 'engine.js',
        banner: ({ name }) => (name === 'cli' ? '#!/usr/bin/env node' : ''),
      },
    },
  },
}

export default defineConfig(({ mode }) => {
  // No test changes a module, so test files can share the compiled solvers.
  if (mode === 'test')
    return { test: { include: ['src/**/*.test.ts'], testTimeout: 300_000, maxWorkers: 2, isolate: false } }
  return mode === 'library' ? library : site
})
