// Usage: node build/build.mjs [TARGET...]
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { bundle, bundleWithPackagesApart, replaceFile } from './bundle.mjs';
import { ROOT, runNode } from './project.mjs';

/**
 * The targets are those of the oldest Electron that the app runs on.
 * @type {import('esbuild').BuildOptions}
 */
const NODE = {
  platform: 'node',
  format: 'cjs',
  target: 'node18.15',
  // Some packages' `main` is a UMD file whose requires a bundler cannot follow.
  mainFields: ['module', 'main'],
  external: ['electron', 'libxml2-wasm', '../../build/electron-runtime.mjs', '../../build/system-packages.mjs'],
};

/** @type {import('esbuild').BuildOptions} */
const BROWSER = {
  platform: 'browser',
  target: 'chrome114',
  loader: { '.ttf': 'file', '.woff': 'file', '.woff2': 'file', '.png': 'file', '.svg': 'file' },
  assetNames: '[name]',
};

/**
 * CodeMirror works only if the host editor and its extensions share one copy of it.
 * @type {import('esbuild').BuildOptions}
 */
const EDITOR_EXTENSION = { ...BROWSER, external: ['@codemirror/*', '@lezer/*'] };

/** Most commands need none of these, and together they are larger than the rest of the command line. */
const LARGE_PACKAGES = /^(zod|iconv-lite|pako|@vscode\/web-custom-data)(\/|$)/;

/** The first file opens without these, unless it is in one of iconv-lite's East Asian encodings. */
const LARGE_DATA = /^(pako|character-entities|@vscode\/web-custom-data|\.\/tables)(\/|$)/;

/** @type {Record<string, () => Promise<void>[]>} */
const TARGETS = {
  app: () => [
    bundle('main/app/main.ts', 'dist/app/main.cjs', { ...NODE, minify: true }),
    bundleWithPackagesApart('main/app/worker.ts', 'dist/app/worker.cjs', { ...NODE, minify: true }, LARGE_DATA),
    bundle('preload/preload.ts', 'dist/app/preload.cjs', NODE),
    bundle('renderer/main.tsx', 'dist/app/renderer.js', { ...BROWSER, format: 'iife', minify: true }),
    copy('renderer/index.html', 'dist/app/index.html'),
    copy('build/window-icon.png', 'dist/app/icon.png'),
  ],
  cli: () => [
    bundleWithPackagesApart(
      'main/cli/main.ts',
      'dist/cli/tagwright.cjs',
      { ...NODE, minify: true, banner: { js: '#!/usr/bin/env node' } },
      LARGE_PACKAGES,
    ),
  ],
  library: () => [
    // One file serves `import` and `require`, so that a program has only one DfdlError class.
    bundle('main/dfdl/index.ts', 'dist/library/dfdl.cjs', NODE),
    bundle('renderer/editors/markup/index.ts', 'dist/library/markup.mjs', { ...EDITOR_EXTENSION, format: 'esm' }),
    bundle('renderer/editors/markup/index.ts', 'dist/library/markup.cjs', { ...EDITOR_EXTENSION, format: 'cjs' }),
    writeDeclarations(),
  ],
  conformance: () => [bundle('build/conformance/main.ts', 'dist/tools/conformance.cjs', NODE)],
};

const PRODUCT = ['app', 'cli', 'library'];

/**
 * @param {string} from
 * @param {string} to
 * @returns {Promise<void>}
 */
async function copy(from, to) {
  await replaceFile(join(ROOT, to), await readFile(join(ROOT, from)));
}

/** @returns {Promise<void>} */
async function writeDeclarations() {
  if (!runNode(['node_modules/typescript/bin/tsc', '--project', 'tsconfig.library.json'])) {
    throw new Error('The type declarations could not be written.');
  }
}

/**
 * @param {string} name
 * @returns {Promise<boolean>}
 */
async function buildTarget(name) {
  const failures = (await Promise.allSettled(TARGETS[name]())).filter((step) => step.status === 'rejected');
  for (const { reason } of failures) {
    const printedByEsbuild = 'errors' in reason;
    if (!printedByEsbuild) console.error(reason.message);
  }
  if (failures.length > 0) console.error(`The build of "${name}" failed.`);
  return failures.length === 0;
}

const names = process.argv.length > 2 ? process.argv.slice(2) : PRODUCT;
const unknown = names.find((name) => !Object.hasOwn(TARGETS, name));
if (unknown !== undefined) {
  console.error(`There is no target "${unknown}". The targets are ${Object.keys(TARGETS).join(', ')}.`);
  process.exit(2);
}
const built = await Promise.all(names.map(buildTarget));
process.exitCode = built.every(Boolean) ? 0 : 1;
