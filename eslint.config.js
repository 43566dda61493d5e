import js from '@eslint/js';
import vue from 'eslint-plugin-vue';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import typescript from 'typescript-eslint';

const barred = {
  main: { regex: '^@main/|src-main/', message: 'Imports run one way: renderer → shared ← main.' },
  renderer: { regex: '^@renderer/|src-renderer/', message: 'Imports run one way: renderer → shared ← main.' },
  electron: { regex: '^electron($|/)', message: 'Only src-main/hosts/electron imports electron.' },
  node: { regex: `^node:|^(${builtinModules.join('|')})$`, message: 'Only src-main runs under Node.' },
  screens: { regex: '^(vue|pinia|echarts)($|/)', message: 'Only src-renderer draws.' },
};

const forbid = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results'] },
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/recommended'],
  { rules: vue.configs['no-layout-rules'].rules },
  { languageOptions: { globals: globals.node } },
  {
    files: ['src-renderer/**'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: typescript.parser } },
  },
  {
    files: ['src-shared/**/*.ts', 'src-main/**/*.ts'],
    languageOptions: { parserOptions: { project: ['tsconfig.shared.json', 'tsconfig.main.json'] } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
    },
  },
  {
    files: ['src-*/**/*.{ts,vue}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: 'error',
    },
  },
  forbid(['src-shared/**'], barred.main, barred.renderer, barred.electron, barred.node, barred.screens),
  forbid(['src-renderer/**'], barred.main, barred.electron, barred.node),
  forbid(['src-main/**'], barred.renderer, barred.electron, barred.screens),
  forbid(['src-main/hosts/electron/**'], barred.renderer, barred.screens),
);
