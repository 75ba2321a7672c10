import type { CaretContext } from '../../markup/caret-context';
import type { MarkupDocument } from '../../markup/document';
import { splitName } from '../../markup/namespaces';
import type { ScannedElement } from '../../markup/scanner';
import { attributeOf, type OutlineNode } from './outline';
import { looksLikeExpression } from './properties';
import { roleOf } from './roles';
import type { SchemaIndex } from './schema-index';
import { childElements, owningElements, parentElements } from './structure';
import { propertyAt } from './written-properties';

/** The name that the caret is in, inside an expression. */
export interface ExpressionSpot {
  /** The tag that holds the expression. */
  readonly element: ScannedElement;
  readonly from: number;
  readonly to: number;
  readonly typed: string;
  readonly name: string;
  readonly isVariable: boolean;
  readonly isCall: boolean;
  /** The steps before the name. An absolute path starts with an empty one. */
  readonly steps: readonly string[];
}

const STATEMENTS = /^(assert|discriminator|setVariable|newVariableInstance|defineVariable)$/;
const STATEMENT_VALUES = /^(test|message|value|defaultValue)$/;
/** No expression or name that is worth completing is longer. */
const EXPRESSION_LIMIT = 16_384;
const NAME_LIMIT = 256;
const NAME_CHARACTER = /[\p{L}\p{N}_.:-]/u;

export function expressionSpot(document: MarkupDocument, context: CaretContext): ExpressionSpot | undefined {
  const { offset, place, attribute } = context;
  const inContent = place === 'text' || place === 'cdata';
  const element = inContent ? context.parent : context.element;
  const start = inContent ? element?.to : place === 'attribute-value' ? attribute?.valueRange?.from : undefined;
  if (!element || start === undefined || offset - start > EXPRESSION_LIMIT) return undefined;
  if (!takesExpression(element, attribute?.name)) return undefined;

  const written = document.slice(start, offset).replace(/<!\[CDATA\[|\]\]>|<!--.*?-->/gs, '');
  const code = written
    .replace(/&quot;/g, '"')
    .replace(/&apos;/g, "'")
    .replace(/'[^']*'|"[^"]*"|\(:.*?:\)/gs, ' ');
  // What is left of a quote or a comment is one that the caret is in.
  if (!looksLikeExpression(code) || /["'}]|\(:/.test(code)) return undefined;

  const typed = trailing(code, NAME_CHARACTER).replace(/^-+/, '');
  const before = code.slice(0, code.length - typed.length);
  const [, rest, call] = /^([\p{L}\p{N}_.:-]*)(\s*\()?/u.exec(document.slice(offset, offset + NAME_LIMIT)) ?? [
    '',
    '',
    '',
  ];
  return {
    element,
    from: offset - typed.length,
    to: offset + rest.length,
    typed,
    name: typed + rest,
    isVariable: before.endsWith('$'),
    isCall: Boolean(call),
    steps: before.endsWith('/')
      ? trailing(withoutPredicates(before), /[\p{L}\p{N}_.:/-]/u)
          .split('/')
          .slice(0, -1)
      : [],
  };
}

function takesExpression(element: ScannedElement, attribute: string | undefined): boolean {
  if (STATEMENTS.test(roleOf(element).construct ?? ''))
    return attribute === undefined || STATEMENT_VALUES.test(attribute);
  return propertyAt(element, attribute)?.allowsExpression ?? false;
}

function trailing(text: string, character: RegExp): string {
  let start = text.length;
  while (start > 0 && character.test(text[start - 1])) start--;
  return text.slice(start);
}

function withoutPredicates(path: string): string {
  const shorter = path.replace(/\[[^[\]]*\]/g, '');
  return shorter === path ? path : withoutPredicates(shorter);
}

/** The declarations that a name can mean after the given steps, in an expression written at `node`. */
export function elementsAfter(index: SchemaIndex, node: OutlineNode, steps: readonly string[]): OutlineNode[] {
  const childrenOf = (elements: readonly OutlineNode[]): OutlineNode[] => [
    ...new Set(elements.flatMap((element) => childElements(index, element, { hidden: true }))),
  ];
  const isAbsolute = steps[0] === '';
  let current = isAbsolute ? [] : owningElements(index, node);
  let reachable = isAbsolute ? index.all('element').map((definition) => definition.node) : childrenOf(current);
  for (const step of steps.slice(isAbsolute ? 1 : 0)) {
    if (step === '.' || step.startsWith('self::')) continue;
    current =
      step === '..' || step.startsWith('parent::')
        ? [...new Set(current.flatMap((element) => parentElements(index, element)))]
        : reachable.filter((element) => isNamed(element, step));
    reachable = childrenOf(current);
  }
  return reachable;
}

export function isNamed(declaration: OutlineNode, step: string): boolean {
  return attributeOf(declaration, 'name') === splitName(step.replace(/^child::/, '')).local;
}
