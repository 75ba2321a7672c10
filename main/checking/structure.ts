import type { StructureNode } from '../../shared/checking/problems';
import type { InfosetNode } from '../dfdl/api';
import type { ParsedText } from './engine-run';

/** The parts of the bundled schema's infoset that only keep the text exact, and would bury the rest. */
const PUNCTUATION = new Set(['gap', 'close', 'equals']);

/** The infoset as it is. */
export function structureOf({ root, offsetOf }: ParsedText): StructureNode | undefined {
  const convert = ({ name, text, startBit, endBit, children }: InfosetNode): StructureNode => ({
    name,
    ...(text !== undefined && { value: text }),
    from: offsetOf(startBit),
    to: offsetOf(endBit),
    children: children.map(convert),
  });
  return root && convert(root);
}

/** The infoset of marked-up text, with a row for each token and attribute, but none for the layout between tags. */
export function markupStructureOf(parsed: ParsedText): StructureNode | undefined {
  const root = structureOf(parsed);
  const tokens = root?.children.map((token) => summarised(token.children[0])) ?? [];
  return root && { ...root, children: tokens.filter((token) => !isIndentation(token)) };
}

function isIndentation({ name, value = '' }: StructureNode): boolean {
  return name === 'text' && value.includes('\n') && value.trim() === '';
}

function summarised(node: StructureNode): StructureNode {
  const [first, ...rest] = node.children.filter(({ name }) => !PUNCTUATION.has(name));
  if (!first) return node;
  if (node.name === 'value') return { ...first, name: node.name };
  const from = node.name === 'attribute' ? first.from : node.from;
  return { ...node, from, value: first.value, children: rest.map(summarised) };
}
