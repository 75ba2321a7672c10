import type { dataRequests } from '../../../shared/ipc/data';
import { checkMarkup } from '../../data/check-markup';
import { exportInfoset, importInfoset } from '../../data/exchange';
import { readData } from '../../data/read-data';
import { rewriteOf } from '../../data/rewrite';
import { rootsOf } from '../../data/roots';
import { receivedMarkup } from '../../data/stored-markup';
import type { Handlers } from '../handler';

export const dataJobs: Handlers<typeof dataRequests> = {
  'data.roots': rootsOf,
  'data.read': ({ context, bytes }, { report }) => readData(context, bytes, { report }),
  'data.rewrite': ({ context, markup, original }, { report }) => {
    const xml = receivedMarkup(context.blobStore, markup);
    return xml === undefined ? undefined : rewriteOf({ context, xml }, original, report);
  },
  'data.check': ({ context, markup }, { report }) => {
    const xml = receivedMarkup(context.blobStore, markup);
    return xml === undefined ? undefined : checkMarkup({ context, xml }, report);
  },
  'data.export': ({ context, bytes, format, path }) => exportInfoset(context, bytes, format, path),
  'data.import': ({ context, path }) => importInfoset(context, path),
};
