import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { readdirSync } from 'node:fs';
import tseslint from 'typescript-eslint';

// A layer may import only those before it.
const layers = [
  'engine',
  'workspace',
  'formats',
  'drawing',
  'worker',
  'state',
  'ui',
  'features',
  'app',
  'cli',
];
const features = readdirSync(`${import.meta.dirname}/src/features`);
const after = (layer) => layers.slice(layers.indexOf(layer) + 1);

function forbid(folder, folders, { headless = false } = {}) {
  const patterns = [
    {
      regex: `^(\\.\\./)+(${folders.join('|')})/`,
      message: 'Imports point one way: see docs/architecture.md.',
    },
  ];
  if (headless)
    patterns.push({ regex: '^(react|konva|zustand)', message: 'This layer runs without a page.' });
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default tseslint.config(
  { ignores: ['dist', 'test-results'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts', '**/testing/**'],
    extends: [reactHooks.configs.flat.recommended],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      eqeqeq: 'error',
      // This one concerns the React Compiler, which the build does not use.
      'react-hooks/incompatible-library': 'off',
    },
  },
  layers.slice(0, 5).map((layer) => forbid(layer, after(layer), { headless: true })),
  ['state', 'ui', 'app'].map((layer) => forbid(layer, after(layer))),
  features.map((feature) => forbid(`features/${feature}`, [...after('features'), 'features', ...features])),
  forbid('cli', layers.slice(3, -1), { headless: true }),
);
