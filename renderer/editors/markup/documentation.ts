import type { Extension } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import { hoverAt } from '../../../shared/completion/hover';
import type { Hover } from '../../../shared/vocabulary/vocabulary';
import { isWithinReach } from './scan-ahead';
import { markupState } from './state';

/** Documentation comes from users' files, so it is only ever set as text. */
export function documentationElement(parts: Partial<Hover>): HTMLElement {
  const box = document.createElement('div');
  box.className = 'cm-markupDocs';
  for (const part of ['title', 'detail', 'documentation'] as const) {
    const text = parts[part];
    if (!text) continue;
    const line = box.appendChild(document.createElement('div'));
    line.className = `cm-markupDocs-${part}`;
    line.textContent = text;
  }
  return box;
}

export const documentationOnHover: Extension = hoverTooltip(
  ({ state }, offset) => {
    if (!isWithinReach(state, offset)) return null;
    const markup = state.field(markupState);
    const hover = hoverAt(markup.document, offset, markup.vocabulary);
    if (!hover) return null;
    return { pos: hover.from, end: hover.to, above: true, create: () => ({ dom: documentationElement(hover) }) };
  },
  { hideOnChange: true },
);
