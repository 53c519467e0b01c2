import react from '@vitejs/plugin-react'
import type { Plugin, UserConfig } from 'vite'
import { VitePWA } from 'vite-plugin-pwa'
import { defineConfig } from 'vitest/config'
import { licenses } from './scripts/licenses.js'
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

const notices = licenses()

const site: UserConfig = {
  base: './',
  define: { global: 'globalThis' },
  plugins: [
    react(),
    contentPolicy,
    onlyWoff2,
    notices.collect,
    notices.write,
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
      injectManifest: { globPatterns: ['**/*.{js,css,html,svg,woff2}'], rollupFormat: 'iife' },
    }),
  ],
  worker: { format: 'es', plugins: () => [notices.collect] },
  build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 1300 },
}

/** The library and the command, with their dependencies bundled, so that installing them installs nothing else. */
const library: UserConfig = {
  publicDir: false,
  plugins: [notices.collect, notices.write],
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
