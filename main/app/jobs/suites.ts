import { dirname } from 'node:path';
import { isSuiteFile, type SuiteListing } from '../../../shared/debug/tests';
import type { suiteRequests, testRunRequests } from '../../../shared/ipc/debugging';
import { loadSchema } from '../../data/load-schema';
import { DfdlError } from '../../dfdl/diagnostics';
import { Tunables } from '../../dfdl/schema/tunables';
import { EMPTY_SUITE, newCase } from '../../dfdl/tdml/new-case';
import { runSuiteJobs, type SuiteJob } from '../../dfdl/tdml/pool';
import { readSuite } from '../../dfdl/tdml/suite';
import { readBytes } from '../../documents/disk';
import { filesUnder } from '../../documents/project-folder';
import { newProjectFrom } from '../../documents/project-templates';
import type { Handlers } from '../handler';

/** As in `tagwright test`. */
const CASE_TIME_LIMIT_SECONDS = 60;

export const suiteJobs: Handlers<typeof suiteRequests> = {
  'tests.list': ({ project, files, sources }) => {
    const inProject = project ? [...filesUnder(dirname(project.path)), ...project.documents] : [];
    return [...new Set([...inProject, ...files])].filter(isSuiteFile).map((file) => listingOf(file, sources[file]));
  },
  'tests.newCase': async ({ file, text, name, sample: { path, settings, bytes = readBytes(path) } }) => {
    const sample = { name, bytes, settings, processor: (await loadSchema(settings)).processor };
    if (text !== '') return newCase(file, text, sample);
    const { from, insert } = newCase(file, EMPTY_SUITE, sample);
    return { from: 0, insert: EMPTY_SUITE.slice(0, from) + insert + EMPTY_SUITE.slice(from) };
  },
  'project.checkTunables': (tunables) => {
    try {
      return void new Tunables(tunables);
    } catch (error) {
      if (error instanceof DfdlError) return error.diagnostics[0].message;
      throw error;
    }
  },
  'project.create': ({ template, path }) => newProjectFrom(template, path),
};

export const testRunJobs: Handlers<typeof testRunRequests> = {
  'tests.run': ({ cases, matchErrors, environment: { searchPath, plugins, sources } }, { report }) => {
    const jobs = [...new Set(cases.map(({ file }) => file))].map((file): SuiteJob => {
      const wanted = new Set(cases.flatMap((each) => (each.file === file ? each.index : [])));
      const chosen = listingOf(file, sources[file]).cases.filter(({ index }) => wanted.has(index));
      return {
        file,
        text: sources[file],
        cases: chosen,
        searchPath,
        sources,
        pluginFiles: plugins,
        matchErrors,
      };
    });
    return runSuiteJobs(jobs, { script: __filename, timeoutSeconds: CASE_TIME_LIMIT_SECONDS, onResult: report });
  },
};

function listingOf(file: string, text: string | undefined): SuiteListing {
  try {
    return { file, cases: readSuite(file, text).cases.map(({ info }) => info) };
  } catch (error) {
    return { file, cases: [], error: (error as Error).message };
  }
}
