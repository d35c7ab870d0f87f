import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { layers } from './scripts/layers.js';

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      // With noUncheckedIndexedAccess, `!` marks an index that the surrounding code has already bounded.
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  {
    files: ['**/*.ts'],
    // A grammar's type is inferred from its declaration.
    ignores: ['test/**', 'grammars/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['lib/**', 'grammars/**', 'cli/**', 'web/**'],
    plugins: { spvkit: { rules: { layers } } },
    rules: { 'spvkit/layers': 'error' },
  },
  { files: ['lib/**', 'grammars/**'], rules: { 'no-console': 'error' } },
);
