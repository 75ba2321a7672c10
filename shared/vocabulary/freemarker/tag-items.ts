import type { PivotItem } from '../../completion/pivot-item';
import { literal } from '../../completion/snippet';
import { bodyStart } from './constructs';
import { DIRECTIVES } from './directives';
import { assignments, isOpenString, stringValue, tokenize } from './expression';
import type { Callable } from './outline';
import { dotCommits, findCallable, type Placement, type Site, signatureOf } from './site';

/** The items for a caret in the name after `<#`, `</#`, `<@` or `</@`. */
export function nameItems(site: Site): PivotItem[] {
  const { construct, offset } = site;
  const from = construct.from + construct.opener.length;
  const to = construct.closer ? bodyStart(construct) : offset;
  const placement = { pivot: construct.opener, typed: construct.name.slice(0, offset - from), from, to };
  if (construct.opener === '<#') return directiveItems(site, placement);
  return construct.opener === '<@' ? macroItems(site, placement) : endTagItems(site, placement);
}

function directiveItems({ construct, scope }: Site, placement: Placement): PivotItem[] {
  const open = new Set(scope.open.map(({ name }) => name));
  return [...DIRECTIVES].map(([name, { parameters, within, documentation }]) => ({
    ...placement,
    kind: 'tag',
    label: name,
    snippet: construct.closer ? name : `${name}${parameters}>^`,
    last: within !== undefined && !within.some((each) => open.has(each)),
    documentation,
  }));
}

/** The open directives or macro calls, innermost first. */
function endTagItems({ construct, scope }: Site, placement: Placement): PivotItem[] {
  const opener = construct.opener.replace('/', '');
  const open = scope.open.filter((each) => each.opener === opener).reverse();
  return [...new Set(open.map(({ name }) => name))].map((name) => ({
    ...placement,
    to: construct.closer && construct.body.trim() === '' ? construct.to : placement.to,
    kind: 'end-tag',
    label: name,
    display: `${construct.opener}${name}>`,
    snippet: `${name}>`,
    last: name === 'sep',
  }));
}

function macroItems(site: Site, whole: Placement): PivotItem[] {
  const { construct, own, namespaces } = site;
  const dot = whole.typed.indexOf('.');
  const placement =
    dot < 0 ? whole : { ...whole, pivot: '.', typed: whole.typed.slice(dot + 1), from: whole.from + dot + 1 };
  const macros = ((dot < 0 ? own : namespaces.get(whole.typed.slice(0, dot)))?.callables ?? [])
    .filter(({ kind }) => kind === 'macro')
    .map(
      (macro): PivotItem => ({
        ...placement,
        kind: 'tag',
        label: macro.name,
        snippet: construct.closer ? literal(macro.name) : callSnippet(macro),
        reopen: !construct.closer && macro.parameters.some(({ mandatory }) => mandatory),
        detail: signatureOf(macro),
        documentation: macro.documentation,
      }),
    );
  if (dot >= 0) return macros;
  const laterDot = construct.name.indexOf('.');
  const names = [...namespaces.keys()].map(
    (name): PivotItem => ({
      ...placement,
      to: construct.closer && laterDot >= 0 ? whole.from + laterDot : placement.to,
      kind: 'other',
      label: name,
      snippet: literal(name),
      detail: 'library',
      commitCharacters: dotCommits(name, placement.typed),
    }),
  );
  return [...names, ...macros];
}

function callSnippet({ name, parameters, hasBody }: Callable): string {
  const stops = parameters.filter(({ mandatory }) => mandatory).map((each) => ` ${literal(each.name)}=^`);
  return `${literal(name)}${stops.join('')}${hasBody ? '>' : ' />'}^`;
}

/** In a macro call: the parameters not yet given or the values of one. Nothing, if the caret is in an expression. */
export function argumentItems(site: Site): { items: PivotItem[]; exclusive: boolean } | undefined {
  const { construct, offset, trigger } = site;
  const macro = findCallable(site, construct.name);
  if (!macro) return undefined;
  const start = bodyStart(construct);
  const caret = offset - start;
  const tokens = tokenize(construct.body.slice(0, caret));
  const current = assignments(tokens).at(-1);
  const last = tokens.at(-1);
  const whole = tokenize(construct.body);
  const touching = last?.to === caret && last.kind !== 'symbol' ? last : undefined;
  const written = construct.closer ? whole.find(({ from }) => from === touching?.from) : undefined;
  const placement = { from: start + (touching?.from ?? caret), to: start + (written?.to ?? caret) };

  if (current?.assigned && (current.value.length === 0 || (current.value.length === 1 && touching))) {
    if (touching?.kind === 'string' && !isOpenString(touching)) return { items: [], exclusive: true };
    const values = macro.parameters.find(({ name }) => name === current.name.text)?.values ?? [];
    const typed = touching ? stringValue(touching) : '';
    const items = values.map((value): PivotItem => {
      const label = stringValue(tokenize(value)[0]);
      return { ...placement, kind: 'value', label, pivot: '=', typed, snippet: literal(value) };
    });
    return { items, exclusive: false };
  }

  const naming = current !== undefined && current.name === touching;
  const afterArgument =
    !last || (last.to < caret && last.depth === 0 && (last.kind !== 'symbol' || /^[)\]}]$/.test(last.text)));
  if (!naming && !afterArgument) return undefined;
  if (!naming && trigger !== 'explicit') return { items: [], exclusive: true };
  const others = assignments(whole).filter(({ name }) => !naming || name.from !== touching.from);
  const used = new Set(others.filter(({ assigned }) => assigned).map(({ name }) => name.text));
  const renaming = written !== undefined && whole[whole.indexOf(written) + 1]?.text === '=';
  const items = macro.parameters
    .filter(({ name }) => !used.has(name))
    .map(
      ({ name, mandatory }): PivotItem => ({
        ...placement,
        kind: 'attribute',
        label: name,
        pivot: ' ',
        typed: touching?.text ?? '',
        snippet: literal(name) + (renaming ? '' : '='),
        reopen: !renaming,
        detail: mandatory ? 'required' : undefined,
        last: !mandatory,
      }),
    );
  return { items, exclusive: true };
}
