import type { CompletionRequest, PivotItem } from '../../completion/pivot-item';
import { CHARACTER_CLASSES, NAMED_CHARACTERS } from './entities';
import { propertyAt } from './written-properties';

const COMMON_CHARACTERS = ['SP', 'HT', 'LF', 'CR'];
const NUMERIC_ENTITIES = { '%#x': 'a character by its hexadecimal code', '%#r': 'a raw byte in hexadecimal' };
/** Enough to see whether the percent signs before the caret pair up. */
const LOOK_BEHIND = 64;

/** The DFDL entities, where the caret is in a string literal: after `%`, or where the next literal can start. */
export function dfdlEntityItems({ document, context, trigger }: CompletionRequest): PivotItem[] {
  const { place, attribute, offset } = context;
  const inAttribute = place === 'attribute-value';
  const element = inAttribute ? context.element : place === 'text' ? context.parent : undefined;
  const facts = element && propertyAt(element, attribute?.name);
  if (!element || !facts?.kind.startsWith('literal') || (inAttribute && !attribute?.quote)) return [];

  const start = Math.max(attribute?.valueRange?.from ?? element.to, offset - LOOK_BEHIND);
  const before = document.slice(start, offset).replaceAll('%%', '');
  const typed = /%[\w#*+]*$/.exec(before)?.[0] ?? '';
  if (typed === '' && (trigger === 'typing' || /[^\s;]$/.test(before))) return [];
  const rest = typed === '' ? '' : (/^[\w#*+]*;/.exec(document.slice(offset, offset + LOOK_BEHIND))?.[0] ?? '');
  const item = (label: string, detail: string, snippet = label): PivotItem => ({
    kind: 'entity',
    label,
    detail,
    snippet,
    pivot: '%',
    typed,
    from: offset - typed.length,
    to: offset + rest.length,
  });

  const names = new Set([...COMMON_CHARACTERS, ...NAMED_CHARACTERS.keys()]);
  const codeOf = (name: string): string =>
    `U+${NAMED_CHARACTERS.get(name)?.toString(16).toUpperCase().padStart(4, '0')}`;
  return [
    ...(facts.kind === 'literals' ? Object.entries(CHARACTER_CLASSES) : []).map(([name, detail]) =>
      item(`%${name};`, detail),
    ),
    ...[...names].map((name) => item(`%${name};`, codeOf(name))),
    ...Object.entries(NUMERIC_ENTITIES).map(([lead, detail]) => item(lead, detail, `${lead}^;^`)),
    item('%%', 'a percent sign'),
  ];
}
