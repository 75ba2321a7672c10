import type { dataRequests } from '../../../shared/ipc/data';
import { checkMarkup } from '../../data/check-markup';
import { exportInfoset, importInfoset } from '../../data/exchange';
import { fillIn } from '../../data/fill-in';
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
  'data.check': async ({ context, markup, filling }, { report }) => {
    const xml = receivedMarkup(context.blobStore, markup);
    return xml === undefined ? undefined : fillIn(await checkMarkup({ context, xml }, report), filling);
  },
  'data.export': ({ context, bytes, format, path }) => exportInfoset(context, bytes, format, path),
  'data.import': ({ context, path }) => importInfoset(context, path),
};
