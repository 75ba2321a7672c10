import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, join, relative, resolve } from 'node:path';
import { build } from 'esbuild';
import { licenceNotices } from './licences.mjs';
import { ROOT } from './project.mjs';

/**
 * Makes `import text from './file?raw'` give the file's text, as it does under Vitest.
 * @type {import('esbuild').Plugin}
 */
const rawText = {
  name: 'raw-text',
  setup(bundler) {
    bundler.onResolve({ filter: /\?raw$/ }, async ({ path, resolveDir, kind }) => {
      const found = await bundler.resolve(path.slice(0, -'?raw'.length), { resolveDir, kind });
      // The path appears in the bundle, which should not name the machine that built it.
      return found.errors.length > 0 ? found : { path: relative(ROOT, found.path), namespace: 'raw' };
    });
    bundler.onLoad({ filter: /./, namespace: 'raw' }, async ({ path }) => ({
      contents: await readFile(resolve(ROOT, path)),
      loader: 'text',
    }));
  },
};

/**
 * Keeps a package's data as JSON text, which V8 reads several times faster than the same data written as code.
 * @type {import('esbuild').Plugin}
 */
const dataAsText = {
  name: 'data-as-text',
  setup(bundler) {
    bundler.onLoad({ filter: /node_modules.*\.json$/, namespace: 'file' }, async ({ path }) => {
      const compact = JSON.stringify(JSON.parse(await readFile(path, 'utf8')));
      return { contents: `module.exports = JSON.parse(${JSON.stringify(compact)});`, loader: 'js' };
    });
  },
};

/**
 * @param {string} entry
 * @param {string} outfile
 * @param {import('esbuild').BuildOptions} options
 * @returns {Promise<void>}
 */
export async function bundle(entry, outfile, options) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    outfile,
    bundle: true,
    sourcemap: 'linked',
    sourcesContent: false,
    logLevel: 'warning',
    ...options,
    plugins: [...(options.plugins ?? []), rawText, dataAsText],
    write: false,
    metafile: true,
  });
  await Promise.all(outputFiles.map(({ path, contents }) => replaceFile(path, contents)));
  const notices = licenceNotices(Object.keys(metafile.inputs));
  if (notices) await replaceFile(resolve(ROOT, `${outfile}.LICENSES.txt`), Buffer.from(notices));
}

/**
 * As `bundle`, but with some packages in CommonJS files of their own. Node compiles all of a file that it loads, so
 * this spares a program the time for large packages that it may not use.
 * @param {string} entry
 * @param {string} outfile
 * @param {import('esbuild').BuildOptions} options
 * @param {RegExp} packages
 * @returns {Promise<void>}
 */
export async function bundleWithPackagesApart(entry, outfile, options, packages) {
  /** @type {Map<string, { file: string, resolveDir: string }>} */
  const files = new Map();
  /** @type {import('esbuild').Plugin} */
  const setApart = {
    name: 'set-apart',
    setup(bundler) {
      bundler.onResolve({ filter: packages }, ({ path, resolveDir }) => {
        if (path.endsWith('?raw')) return undefined;
        const file = `./packages/${path.replace(/\W+/g, '-').replace(/^-/, '')}.cjs`;
        files.set(path, { file, resolveDir });
        return { path: file, external: true };
      });
    },
  };
  await bundle(entry, outfile, { ...options, plugins: [setApart] });
  const bundling = [...files].map(([name, { file, resolveDir }]) => {
    // As an entry point, a JSON file would become an ES module with its data under `default`.
    const stdin = { contents: `module.exports = require(${JSON.stringify(name)});`, resolveDir };
    return bundle(name, join(dirname(outfile), file), { ...options, entryPoints: [], stdin, banner: {} });
  });
  await Promise.all(bundling);
}

/**
 * Replaces a file in one step, so that a program which starts during a build never reads half of it.
 * @param {string} path
 * @param {Uint8Array} contents
 * @returns {Promise<void>}
 */
export async function replaceFile(path, contents) {
  const isScript = Buffer.from(contents.subarray(0, 2)).toString() === '#!';
  const draft = `${path}.${process.pid}.tmp`;
  await mkdir(dirname(path), { recursive: true });
  await writeFile(draft, contents, { mode: isScript ? 0o755 : 0o644 });
  await rename(draft, path);
}
