import type { Extension } from '@codemirror/state';
import { documentationOnHover } from './documentation';
import { embeddedHighlighting } from './highlighting';
import { linkedNames } from './linked-names';
import { menu, reopenMenu } from './menu';
import { scanAhead } from './scan-ahead';
import { type MarkupOptions, markupOptions, markupState } from './state';
import { tabStops } from './tab-stops';
import { markupTheme } from './theme';
import { typingAids } from './typing';
import { warmUp } from './warm-up';

/**
 * Completion, hover and typing aids for marked-up text. It brings no highlighting and no undo history, and it takes
 * Enter, Tab and Escape only while the menu is open or a tab stop is ahead.
 */
export function markup(options: MarkupOptions): Extension {
  const aids = options.typingAids === false ? [] : [typingAids, linkedNames];
  return [
    markupOptions.of(options),
    markupState,
    scanAhead,
    warmUp,
    menu,
    tabStops(reopenMenu),
    documentationOnHover,
    embeddedHighlighting,
    markupTheme,
    aids,
  ];
}
