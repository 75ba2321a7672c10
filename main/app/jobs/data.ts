import type { dataRequests } from '../../../shared/ipc/data';
import { checkMarkup } from '../../data/check-markup';
import { exportInfoset, importInfoset } from '../../data/exchange';
import { readData } from '../../data/read-data';
import { rewriteOf } from '../../data/rewrite';
import { rootsOf } from '../../data/roots';
import type { Handlers } from '../handler';

export const dataJobs: Handlers<typeof dataRequests> = {
  'data.roots': rootsOf,
  'data.read': ({ context, bytes }, { report }) => readData(context, bytes, { report }),
  'data.rewrite': ({ original, ...draft }, { report }) => rewriteOf(draft, original, report),
  'data.check': (draft, { report }) => checkMarkup(draft, report),
  'data.export': ({ context, bytes, format, path }) => exportInfoset(context, bytes, format, path),
  'data.import': ({ context, path }) => importInfoset(context, path),
};
