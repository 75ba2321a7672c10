import { SettingError } from '../values/types';
import { isLsbFirst } from './encoding';
import { propertySetting } from './expressions';
import type { Setting } from './setting';
import type { Term } from './term';

export function littleEndianOf(term: Term): Setting<boolean> {
  const lsbFirst = isLsbFirst(term);
  return propertySetting(term, 'byteOrder', (order) => {
    if (order === 'littleEndian') return true;
    if (order !== 'bigEndian') throw new SettingError(`"${order}" is neither bigEndian nor littleEndian.`);
    if (lsbFirst) throw new SettingError('bigEndian cannot go with bitOrder "leastSignificantBitFirst".');
    return false;
  });
}
