import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { complete } from '../../../shared/completion/complete';
import { MarkupDocument } from '../../../shared/markup/document';
import { unescapeXml } from '../../../shared/markup/escaping';
import { elementStartedBy } from '../../../shared/markup/scanner';
import { referenceKindAt } from '../../../shared/vocabulary/dfdl/references';
import { roleOf } from '../../../shared/vocabulary/dfdl/roles';
import { createDfdlVocabulary } from '../../../shared/vocabulary/dfdl/vocabulary';
import { unknownNames } from '../../../shared/vocabulary/lookup';
import { collectDfdlSources } from './editor-sources';
import { loadSchemaSet } from './schema-set';
import { readXmlFile } from './xml-encoding';

const FORMATS = resolve('../shared/corpus/formats');

function entriesUnder(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? [path, ...entriesUnder(path)] : [path];
  });
}

function shapeOf(element) {
  return element && [element.name, ...element.attributes.map(({ name }) => name)].join(' ');
}

/** Asks the menu at the start of every tag name, attribute name and enumerated or defined value in a schema. */
function replay(file, text, searchPath, tally) {
  const vocabulary = createDfdlVocabulary(collectDfdlSources(file, text, { searchPath }));
  const document = new MarkupDocument(text, vocabulary.syntax);
  // Generated schemas repeat one construction thousands of times. The menu is asked once for each.
  const answers = new Map();
  let construction = '';
  const ask = (kind, offset, written) => {
    const key = `${construction} ${kind} ${written}`;
    if (!answers.has(key))
      answers.set(
        key,
        complete(document, offset, vocabulary).items.some(({ label }) => label === written),
      );
    tally[kind][answers.get(key) ? 'hits' : 'misses'].push(written);
  };
  for (const { token, before } of document.steps()) {
    if (token.kind !== 'start-tag' || roleOf(before.parent).construct === 'documentation') continue;
    const element = elementStartedBy(token, before, document.syntax);
    construction = [element.parent?.parent, element.parent, element.previous, element].map(shapeOf).join();
    tally.unknown.push(...unknownNames(vocabulary, element).map(({ name }) => `${file}: ${name}`));
    ask('tags', token.nameFrom, token.name);
    for (const { name, from, value, valueRange } of token.attributes) {
      ask('attributes', from, name);
      if (value.includes('{')) continue;
      if (vocabulary.values(element, name)?.closed) ask('values', valueRange.from, unescapeXml(value));
      else if (referenceKindAt(element, name)) ask('references', valueRange.from, value.trim().split(/\s/)[0]);
    }
  }
}

describe.skipIf(!existsSync(FORMATS))('the schemas of real formats', () => {
  const entries = existsSync(FORMATS) ? entriesUnder(FORMATS) : [];
  const searchPath = entries.filter((path) => /[\\/](resources|src|test|2013)$/.test(path));
  const schemas = entries
    .filter((path) => path.endsWith('.xsd'))
    .map((file) => ({ file, text: readXmlFile(file) }))
    .filter(({ text }) => text.includes('http://www.ogf.org/dfdl/dfdl-1.0/'));

  it('all load', () => {
    expect(schemas.length).toBeGreaterThan(20);
    for (const { file } of schemas) expect(loadSchemaSet(file, { searchPath }).documents[0].file).toBe(file);
  }, 60_000);

  it('can be written from the menu, and show no unknown name', () => {
    const kinds = ['tags', 'attributes', 'values', 'references'];
    const tally = { unknown: [], ...Object.fromEntries(kinds.map((kind) => [kind, { hits: [], misses: [] }])) };
    for (const { file, text } of schemas) replay(file, text, searchPath, tally);
    for (const kind of kinds) {
      const { hits, misses } = tally[kind];
      expect(hits.length / (hits.length + misses.length), `${kind}: ${[...new Set(misses)]}`).toBeGreaterThan(0.99);
    }
    expect(tally.unknown).toEqual([]);
  }, 300_000);
});
