import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of lib/ that each folder may import. Imports point one way: see docs/architecture.md. */
const LAYERS = {
  base: [],
  project: ['base'],
  preprocess: ['base', 'project'],
  ir: ['base'],
  syntax: ['base'],
  frontend: ['base', 'project', 'preprocess', 'ir', 'syntax'],
  rules: ['base'],
  checker: ['base', 'syntax'],
  flow: ['base', 'ir', 'rules'],
  engine: ['base', 'ir', 'rules', 'flow', 'checker'],
  report: ['base'],
  map: ['base', 'flow', 'report'],
};
const OUTER_LAYERS = ['driver', 'cli'];

function forbidImports(files, folders, prefix) {
  const patterns = [{ regex: `^${prefix}(${folders.join('|')})/`, message: 'Imports point one way.' }];
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const everyLayer = [...Object.keys(LAYERS), ...OUTER_LAYERS];
const layerRules = Object.entries(LAYERS).map(([layer, allowed]) =>
  forbidImports(
    `lib/${layer}/**`,
    everyLayer.filter((other) => other !== layer && !allowed.includes(other)),
    '(\\.\\./)+',
  ),
);
const checkerRule = forbidImports(
  'checkers/**',
  everyLayer.filter((layer) => layer !== 'checker'),
  '(\\.\\./)+lib/',
);

export default typescript.config(
  { ignores: ['dist', 'testdata'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      'no-restricted-syntax': [
        'error',
        { selector: 'Program > VariableDeclaration[kind="let"]', message: 'No mutable globals.' },
        {
          selector: ':matches(AssignmentExpression[left.property], PropertyDefinition) > :function',
          message: 'V8 keeps such a closure, and all that it reaches, until a full collection. Pass it as an argument.',
        },
      ],
    },
  },
  ...layerRules,
  checkerRule,
);
