import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import typescript from 'typescript-eslint'

const forbid = (group, message) => ({ 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] })

export default typescript.config(
  { ignores: ['dist', 'release', 'test-results'] },
  js.configs.recommended,
  typescript.configs.strict,
  vue.configs['flat/essential'],
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    rules: { 'vue/no-v-html': 'error', 'no-undef': 'off' },
  },
  {
    files: ['{engine,cli,electron,renderer,scripts,bench}/**/*.{ts,vue}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
      '@typescript-eslint/no-dynamic-delete': 'off',
      eqeqeq: 'error',
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['engine/**'],
    rules: {
      ...forbid(
        [
          'node:*',
          'vue',
          'pinia',
          'dexie',
          'electron',
          '@/*',
          '@engine',
          '**/renderer/**',
          '**/electron/**',
          '**/cli/**',
        ],
        'The engine takes and returns plain data, and knows none of its hosts.',
      ),
      'no-restricted-globals': ['error', 'window', 'document', 'process', 'Buffer', 'fetch', 'self', 'indexedDB'],
    },
  },
  { files: ['{cli,electron}/**'], rules: forbid(['../**/engine/**'], 'Import the engine as @engine.') },
  {
    files: ['renderer/**'],
    rules: forbid(['../**/engine/**', 'node:*', 'electron'], 'The renderer sees only @engine and its Host.'),
  },
)
