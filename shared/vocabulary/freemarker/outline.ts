import type { Construct } from './constructs';
import { type Assignment, assignments, type ExpressionToken, stringValue, tokenize } from './expression';

export interface Parameter {
  readonly name: string;
  readonly mandatory: boolean;
  /** Literals as they are written, quotes included. */
  readonly values: readonly string[];
}

/** A macro or a function. */
export interface Callable {
  readonly kind: 'macro' | 'function';
  readonly name: string;
  readonly parameters: readonly Parameter[];
  /** The macro uses `nested`, so a call has an end tag. */
  readonly hasBody: boolean;
  /** The comment just before its definition. */
  readonly documentation: string | undefined;
}

/** An `import`, or an `include` if there is no namespace. */
export interface TemplateReference {
  readonly path: string;
  readonly namespace: string | undefined;
}

/** What a template defines for others, and what it takes from them. */
export interface Outline {
  readonly callables: readonly Callable[];
  readonly variables: readonly string[];
  readonly references: readonly TemplateReference[];
}

/** A comment that ends at most this far before a definition describes it. */
const COMMENT_GAP = 12;

export function outlineOf(constructs: readonly Construct[]): Outline {
  const callables: Callable[] = [];
  const variables = new Set<string>();
  const references: TemplateReference[] = [];
  constructs.forEach(({ opener, name, body }, index) => {
    if (opener !== '<#') return;
    if (name === 'macro' || name === 'function') {
      const callable = callableAt(constructs, index, name);
      if (callable) callables.push(callable);
    } else if (name === 'assign' || name === 'global') {
      for (const variable of assignedNames(body)) variables.add(variable.name);
    } else if (name === 'import' || name === 'include') {
      const [path, , namespace] = tokenize(body);
      if (path?.kind !== 'string' || (name === 'import' && !namespace)) return;
      references.push({ path: stringValue(path), namespace: name === 'import' ? namespace.text : undefined });
    }
  });
  return { callables, variables: [...variables], references };
}

/** The variables that the body of an `assign`, `global` or `local` sets. */
export function assignedNames(body: string): { name: string; value: readonly ExpressionToken[] }[] {
  return assignments(tokenize(body))
    .filter(({ assigned }, index) => assigned || index === 0)
    .map(({ name, value }) => ({ name: name.text, value }));
}

/** The parameters in the body of a `macro` or `function` directive, with or without parentheses. */
export function declaredParameters(body: string): Assignment[] {
  const tokens = tokenize(body).slice(1);
  return assignments(tokens[0]?.text === '(' ? tokens.filter(({ depth }) => depth > 0) : tokens);
}

function callableAt(constructs: readonly Construct[], index: number, kind: Callable['kind']): Callable | undefined {
  const { body, from } = constructs[index];
  const [name] = tokenize(body);
  if (!name) return undefined;
  let end = index + 1;
  while (end < constructs.length && constructs[end].name !== kind) end++;
  const inside = constructs.slice(index + 1, end);
  const comment = constructs[index - 1];
  const described = comment?.opener === '<#--' && from - comment.to <= COMMENT_GAP;
  return {
    kind,
    name: stringValue(name),
    hasBody: inside.some((each) => each.opener === '<#' && each.name === 'nested'),
    documentation: described ? comment.body.replace(/^[ \t]*[-*]*[ \t]*/gm, '').trim() : undefined,
    parameters: declaredParameters(body)
      .filter(({ value }) => value[0]?.text !== '...')
      .map(({ name: { text }, assigned, value }) => ({
        name: text,
        mandatory: !assigned,
        values: predefinedValues(text, value, inside),
      })),
  };
}

function isLiteral(token: ExpressionToken | undefined): token is ExpressionToken {
  return token?.kind === 'string' || token?.kind === 'number';
}

/** A parameter's default, and the literals that the definition compares it with. */
function predefinedValues(name: string, preset: readonly ExpressionToken[], inside: readonly Construct[]): string[] {
  if (/^(true|false)$/.test(preset[0]?.text)) return ['true', 'false'];
  const literals = preset.length === 1 ? preset.filter(isLiteral) : [];
  const switches: string[] = [];
  for (const construct of inside) {
    if (construct.name === 'switch' && construct.opener === '<#') switches.push(construct.body.trim());
    else if (construct.name === 'switch') switches.pop();
    const tokens = tokenize(construct.body);
    if (construct.name === 'case' && switches.at(-1) === name) literals.push(...tokens.filter(isLiteral));
    tokens.forEach(({ text }, index) => {
      if (text !== name || tokens[index - 1]?.text === '.') return;
      for (const side of [-1, 1]) {
        const other = tokens[index + 2 * side];
        if (/^[=!]=$/.test(tokens[index + side]?.text) && isLiteral(other)) literals.push(other);
      }
      if (/^seq_?contains$/i.test(tokens[index - 2]?.text) && tokens[index - 4]?.text === ']') {
        const before = tokens.slice(0, index - 4);
        literals.push(...before.slice(before.map((each) => each.text).lastIndexOf('[')).filter(isLiteral));
      }
    });
  }
  const distinct = new Map(literals.map((literal) => [stringValue(literal), literal.text]));
  distinct.delete('');
  return [...distinct.values()];
}
