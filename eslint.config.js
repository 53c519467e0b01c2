import js from '@eslint/js'
import hooks from 'eslint-plugin-react-hooks'
import { defineConfig } from 'eslint/config'
import { readdirSync } from 'node:fs'
import typescript from 'typescript-eslint'

const subfolders = (path) => readdirSync(new URL(path, import.meta.url)).filter((name) => !name.includes('.'))

/** A folder may import only those of earlier rows. Folders that share a row do not import each other. */
const LAYERS = [
  ['core'],
  ['schema'],
  ['models'],
  ['papers', 'scenario'],
  ['engine', 'manual', 'calculator'],
  ['sharing'],
  ['course'],
  ['charts', 'trace', 'library', 'contents'],
  ['methods', 'exercises'],
  ['workers', 'cli'],
  ['ui'],
]
const UI_LAYERS = [
  ['state'],
  ['components'],
  ['controls', 'chart', 'animation'],
  ['view'],
  ['pages'],
  ['app'],
]
const headless = LAYERS.flat().filter((layer) => layer !== 'workers' && layer !== 'ui')
const pages = [...subfolders('src/papers'), 'calculator']
const tests = ['**/*.test.ts', 'src/testing/**']

const later = (layers, layer) => {
  const from = layers.findIndex((row) => row.includes(layer))
  const names = [...layers.slice(from).flat(), 'testing'].filter((name) => name !== layer)
  return {
    regex: `^(\\.\\./)+(${names.join('|')})(/|$)`,
    message: 'Imports run one way; see docs/architecture.md.',
  }
}
const otherPages = (page) => ({
  regex: `^(\\.\\./)+(models/)?(${pages.filter((other) => other !== page).join('|')})/`,
  message: 'No page imports another.',
})
const browser = {
  regex: '^(react|react-dom|zustand|plotly\\.js|comlink)(/|$)',
  message: 'This layer has no UI.',
}
const importsOf = (layer) => [later(LAYERS, layer), ...(headless.includes(layer) ? [browser] : [])]
const uiImportsOf = (layer) => [later(UI_LAYERS, layer)]

const SYNTAX = {
  packedDeclarations: {
    selector: 'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]',
    message: 'Declare each variable on its own line.',
  },
  underflow: {
    selector: 'Literal[raw=/^[\\d.]+e-(2[5-9]|3\\d)\\d$/]',
    message: 'Use a threshold from core/underflow.ts.',
  },
  uncheckedKeys: {
    selector:
      'TSTypeReference[typeName.name=/^(LazyResult|Simulation|Statistics|Summary|OutputValues|Output|Changes|Figure|Plot|Curve|Variation|XAxisSpec|Sweep|Erratum|Paper)$/]:not([typeArguments])',
    message: 'Give this type its model or outputs, or the compiler cannot check the keys.',
  },
  uncheckedReturn: {
    selector: 'ArrowFunctionExpression:not([returnType]):has(Property[key.name=/^(set|relativeTo)$/])',
    message: 'State the return type; the compiler finds an unknown parameter only then.',
  },
  engineMath: {
    selector:
      'MemberExpression[object.name="Math"][property.name=/^(random|log|exp|pow|sin|cos)/], [operator="**"]',
    message: 'JavaScript engines round this differently; use ln and exp from core/simulation/portable-math.',
  },
}
const everywhere = [SYNTAX.packedDeclarations, SYNTAX.underflow]
const inPages = [...everywhere, SYNTAX.uncheckedKeys, SYNTAX.uncheckedReturn]

// A later entry replaces an earlier one for the same rule, so each lists all that applies to its files.
const forbidImports = (files, patterns) => ({
  files: [files],
  ignores: tests,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
})
const forbidSyntax = (files, kinds) => ({
  files,
  ignores: [...tests, 'src/core/underflow.ts'],
  rules: { 'no-restricted-syntax': ['error', ...kinds] },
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
  {
    files: headless.map((layer) => `src/${layer}/**`),
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'localStorage', 'self'] },
  },

  LAYERS.flat().map((layer) => forbidImports(`src/${layer}/**`, importsOf(layer))),
  ['models', 'papers'].flatMap((layer) =>
    pages.map((page) => forbidImports(`src/${layer}/${page}/**`, [...importsOf(layer), otherPages(page)])),
  ),
  UI_LAYERS.flat().map((layer) => forbidImports(`src/ui/${layer}/**`, uiImportsOf(layer))),
  subfolders('src/ui/pages').map((page, _, all) =>
    forbidImports(`src/ui/pages/${page}/**`, [
      ...uiImportsOf('pages'),
      { message: 'No page imports another.', regex: `^\\.\\./(${all.join('|')})/` },
    ]),
  ),

  forbidSyntax(['src/**/*.{ts,tsx}'], everywhere),
  forbidSyntax(['src/{models,papers}/*/**'], inPages),
  forbidSyntax(['src/models/*/**/*simulat*.ts'], [...inPages, SYNTAX.engineMath]),
  forbidSyntax(['src/core/simulation/**'], [...everywhere, SYNTAX.engineMath]),
)
