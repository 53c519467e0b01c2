import js from '@eslint/js'
import hooks from 'eslint-plugin-react-hooks'
import { defineConfig } from 'eslint/config'
import { readdirSync } from 'node:fs'
import typescript from 'typescript-eslint'

/** A layer may import only the layers before it. */
const layers = ['core', 'description', 'papers', 'scenario', 'engine', 'trace', 'workers', 'ui', 'cli']
const headless = layers.slice(0, layers.indexOf('workers'))
const papers = readdirSync(new URL('src/papers', import.meta.url)).filter((name) => !name.includes('.'))
const tests = ['**/*.test.ts', 'src/testing/**']

const folders = (names, message) => ({ regex: `^(\\.\\./)+(${names.join('|')})(/|$)`, message })
const later = (layer) =>
  folders([...layers.slice(layers.indexOf(layer) + 1), 'testing'], 'Imports run one way.')
const browser = {
  regex: '^(react|react-dom|zustand|plotly\\.js|comlink)(/|$)',
  message: 'This layer has no UI.',
}
const solving = {
  regex: '(^|/)([\\w-]*solver|elimination|level-chain|volterra|count-law|time-law|matrix|workload)$',
  message: 'Simulators share no queueing logic with solvers.',
}
const forbid = (files, patterns) => ({
  files,
  ignores: tests,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
})

export default defineConfig(
  { ignores: ['dist', 'lib', 'test-results'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      // Numerical kernels index typed arrays within bounds that the checker cannot see.
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  { files: ['**/*.js'], rules: { 'no-undef': 'off' } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: tests,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/ui/**'],
    plugins: { 'react-hooks': hooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  layers.map((layer) =>
    forbid([`src/${layer}/**`], [later(layer), ...(headless.includes(layer) ? [browser] : [])]),
  ),
  papers.flatMap((paper) => {
    const others = papers.filter((other) => other !== paper)
    const patterns = [later('papers'), browser, folders(others, 'No paper imports another.')]
    return [
      forbid([`src/papers/${paper}/**`], patterns),
      forbid([`src/papers/${paper}/**/*simulat*.ts`], [...patterns, solving]),
    ]
  }),
  {
    files: headless.map((layer) => `src/${layer}/**`),
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'localStorage', 'self'] },
  },
  {
    files: ['src/papers/**/*simulat*.ts', 'src/core/simulation/**'],
    ignores: tests,
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'MemberExpression[object.name="Math"][property.name=/^(random|log|exp|pow|sin|cos)/], [operator="**"]',
          message:
            'JavaScript engines round this differently; use ln and exp from core/simulation/portable-math.',
        },
      ],
    },
  },
)
