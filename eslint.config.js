import js from '@eslint/js'
import importX from 'eslint-plugin-import-x'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'

// A folder of src/ may import only from the layers after its own.
const LAYERS = [
  ['action', 'cli', 'library'],
  ['report', 'scaffold'],
  ['release'],
  ['config'],
  ['plugins'],
  ['api'],
  ['workspace'],
  ['changelog', 'stamp', 'github'],
  ['ecosystems'],
  ['version', 'changes', 'git', 'template', 'archive', 'formats'],
  ['common'],
]

// The same inside src/release, where each stage of the pipeline may use only those before it.
const STAGES = [['replay'], ['*.ts'], ['execute', 'landing', 'checks'], ['plan'], ['decide'], ['survey'], ['state']]

// An ecosystem's plugins lie in its folder, but belong to the layer of src/plugins.
const FILES = {
  plugins: ['src/plugins/**', 'src/ecosystems/*/plugins/**'],
  // The table names those plugins too, to be loaded on demand.
  ecosystems: ['src/ecosystems/!(table).ts', 'src/ecosystems/*/*.ts'],
}
const filesOf = (folder) => FILES[folder] ?? [`src/${folder}/**`]

const stageFiles = (stage) => [`src/release/${stage}${stage.endsWith('.ts') ? '' : '/**'}`]

const zonesOf = (layers, files) =>
  layers.flatMap((layer, depth) =>
    layer.flatMap((folder) =>
      layers
        .slice(0, depth + 1)
        .flat()
        .filter((other) => other !== folder)
        .map((other) => ({ target: files(folder), from: files(other) })),
    ),
  )
const zones = [...zonesOf(LAYERS, filesOf), ...zonesOf(STAGES, stageFiles)]

export default defineConfig(
  { ignores: ['dist', '__tests__/cases'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: { 'import-x/extensions': ['.ts'], 'import-x/resolver-next': [importX.createNodeResolver()] },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/release/landing/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "MemberExpression[property.name='mode']:matches([object.name='options'], [object.property.name='options'])",
          message: 'Only a landing asks for the mode. Ask the landing, or the context, what follows from it.',
        },
      ],
    },
  },
  {
    // These show what a third party can do, so they use only what the library exports.
    files: ['src/plugins/extras/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [{ regex: '^\\.\\./(?!\\.\\./\\.\\./(api/(plugin|build|settings|steps)|common/problem)\\.ts$)' }],
        },
      ],
    },
  },
)
