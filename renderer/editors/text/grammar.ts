import { htmlLanguage } from '@codemirror/lang-html';
import { xmlLanguage } from '@codemirror/lang-xml';
import type { Extension } from '@codemirror/state';
import type { FileRules } from '../../../shared/checking/rules';
import { scannedColours } from './scanned-colours';
import { scannedLayout } from './scanned-layout';

/**
 * CodeMirror's parser needs all the text before what it colours. Past this many characters it holds up each keystroke
 * for its full allowance of 20 ms, takes slices of 100 ms in between, and may never reach the end.
 */
export const PARSER_LIMIT = 200_000;

const PARSERS = { html: htmlLanguage, xml: xmlLanguage };

/** Colours, folding, indentation and comments. Without the parser they come from the scanner, and scripts are plain. */
export function grammar(syntax: FileRules['syntax'], usesParser: boolean): Extension {
  return usesParser ? PARSERS[syntax] : [scannedColours, scannedLayout];
}
