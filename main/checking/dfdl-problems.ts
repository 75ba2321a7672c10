import { resolve } from 'node:path';
import type { Problem, QuickFix } from '../../shared/checking/problems';
import type { FileRules } from '../../shared/checking/rules';
import { expandSnippet } from '../../shared/completion/snippet';
import { LineIndex } from '../../shared/documents/line-index';
import { MarkupDocument } from '../../shared/markup/document';
import { splitName } from '../../shared/markup/namespaces';
import type { Range } from '../../shared/markup/text';
import type { DfdlSources } from '../../shared/vocabulary/dfdl/sources';
import { createDfdlVocabulary } from '../../shared/vocabulary/dfdl/vocabulary';
import { type Diagnostic, isError } from '../dfdl/diagnostics';
import { embeddedSchemaDiagnostics, schemaDiagnostics } from './dfdl-compilation';
import { messageOf } from './engine-run';
import { problemElsewhere } from './input-problems';
import type { MarkupAnalysis } from './markup-analysis';
import { nameRangeOf, type TagToken } from './markup-tokens';
import { testCaseProblems } from './tdml-problems';

/** What the DFDL compiler says of a well-formed schema or TDML file, each at the text that it is about. */
export function dfdlProblems(markup: MarkupAnalysis, { dfdl, compiles }: FileRules): Problem[] {
  const [root] = markup.elements;
  if (!dfdl || !compiles || !root) return [];
  const isTdml = /\.tdml$/i.test(dfdl.file);
  if (isTdml && splitName(root.name).local !== 'testSuite') return [];
  const diagnose = isTdml ? embeddedSchemaDiagnostics : schemaDiagnostics;
  const diagnostics = diagnose(markup.text, { ...compiles, sources: dfdl.texts });
  const lines = new LineIndex(markup.text);
  // Two roots that use one type find the same fault in it.
  const distinct = new Map(diagnostics.map((each) => [JSON.stringify([each.location, each.message]), each]));
  const compiled = [...distinct.values()].flatMap((diagnostic): Problem | [] => {
    const { id, location, property } = diagnostic;
    const problem = {
      severity: isError(diagnostic) ? 'error' : 'warning',
      id,
      message: messageOf(diagnostic),
    } as const;
    if (location && resolve(location.file) !== dfdl.file) {
      // The warnings of an included schema are its own business, but for the one that ends compiling early.
      return isError(diagnostic) || id === 'unknown-layer' ? problemElsewhere(problem, location, markup) : [];
    }
    // An embedded schema keeps the lines of its file, but not the columns.
    const offset = location ? lines.offsetOf(isTdml ? { ...location, column: 1 } : location) : 0;
    const tag = tagAt(markup, offset, location && lines.offsetOf({ line: location.line + 1, column: 1 }), diagnostic);
    if (!tag) return { ...problem, from: offset, to: Math.min(offset + 1, markup.text.length) };
    const fixes = id === 'missing-property' && property ? propertyFixes(markup, dfdl, tag, property) : [];
    return { ...problem, ...rangeIn(tag, diagnostic), ...(fixes.length > 0 && { fixes }) };
  });
  return isTdml ? [...compiled, ...testCaseProblems(markup.text, dfdl, compiles.searchPath ?? [])] : compiled;
}

/** The tag that starts at the offset, or else the likeliest on the rest of its line. */
function tagAt(markup: MarkupAnalysis, from: number, to = Infinity, diagnostic: Diagnostic): TagToken | undefined {
  const tags = markup.elements.map(({ start }) => start).filter((tag) => from <= tag.from && tag.from < to);
  if (tags[0]?.from === from) return tags[0];
  return tags.find((tag) => rangeIn(tag, diagnostic).from !== nameRangeOf(tag).from) ?? tags[0];
}

/** The attribute that a diagnostic is about, by its property or by a value that it quotes; or else the tag's name. */
function rangeIn(tag: TagToken, { id, property, message }: Diagnostic): Range {
  if (id === 'missing-property') return nameRangeOf(tag);
  const valued = tag.attributes.filter(({ name, value }) => value && name !== 'name');
  const isAboutName = id === 'unknown-property' || id === 'inapplicable-property';
  const attribute =
    tag.attributes.find(({ name }) => splitName(name).local === property) ??
    tag.attributes.find(({ name }) => isAboutName && message.includes(`"${splitName(name).local}"`)) ??
    valued.find(
      ({ value = '' }) => message.includes(`"${value}"`) || message.includes(`"${splitName(value).local}"`),
    ) ??
    valued.find(({ value = '' }) => value.startsWith('{') && message.includes(value.slice(1, -1).trim()));
  if (!attribute) return nameRangeOf(tag);
  const { from, to, name, value, valueFrom } = attribute;
  if (isAboutName) return { from, to: from + name.length };
  return value ? { from: valueFrom, to: valueFrom + value.length } : { from, to };
}

function propertyFixes({ text }: MarkupAnalysis, sources: DfdlSources, tag: TagToken, property: string): QuickFix[] {
  const vocabulary = createDfdlVocabulary(sources);
  const document = new MarkupDocument(text, vocabulary.syntax);
  return vocabulary.fixesForMissingProperty(document, tag.from, property).map(({ title, from, to, snippet }) => {
    const { text: insert, stops } = expandSnippet(snippet);
    return { title, changes: [{ from, to, insert }], caret: from + stops[0] };
  });
}
