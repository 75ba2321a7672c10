import type { LayerDefinition } from '../plugins';
import { BASE64_MIME } from './base64';
import { BOUNDARY_MARK } from './boundary-mark';
import { FOUR_BYTE_SWAP, TWO_BYTE_SWAP } from './byte-swap';
import { FIXED_LENGTH } from './fixed-length';
import { GZIP } from './gzip';
import { LINE_FOLDED_ICALENDAR, LINE_FOLDED_IMF } from './line-folding';

export const BUILT_IN_LAYERS: readonly LayerDefinition[] = [
  FIXED_LENGTH,
  BOUNDARY_MARK,
  GZIP,
  BASE64_MIME,
  LINE_FOLDED_IMF,
  LINE_FOLDED_ICALENDAR,
  TWO_BYTE_SWAP,
  FOUR_BYTE_SWAP,
];
