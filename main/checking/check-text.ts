import type { CheckResult, Problem, StructureNode } from '../../shared/checking/problems';
import type { CheckOptions, FileRules, SchemaChoice, StringToCheck } from '../../shared/checking/rules';
import { schemasOf, vocabularyOf } from '../../shared/checking/vocabulary';
import type { Vocabulary } from '../../shared/vocabulary/vocabulary';
import type { Processor } from '../dfdl/api';
import { MAX_NESTING } from '../documents/limits';
import { hopelessDepth, tooDeep } from './depth';
import { dfdlProblems } from './dfdl-problems';
import { withoutServerCode, withoutTemplateCode } from './embedded';
import { type EngineRun, type ParsedText, parseText, runEngine } from './engine-run';
import { inputProblems } from './input-problems';
import { loadLibxml } from './libxml';
import { analyseMarkup, type MarkupAnalysis } from './markup-analysis';
import { nameRangeOf, tokensOf } from './markup-tokens';
import { markupProcessor, processorFor, runOptionsOf } from './processors';
import { markupStructureOf, structureOf } from './structure';
import { templateProblems } from './template-problems';
import { translationProblems } from './translation';
import { validationProblems, xsdProblems } from './validation';
import { prefixProblems, xmlProblems } from './xml-well-formedness';

/** What Excel and its kin run as a formula. A plain number with a sign is only a number. */
const FORMULA = /^(?![+-][\d.,]*%?$)[\t\r]*[=+\-@]/;

/** Enough for the documents that are open at one time. */
const CACHED_VOCABULARIES = 16;

const vocabulariesByRules = new WeakMap<FileRules, Vocabulary>();
const vocabulariesByContent = new Map<string, Vocabulary>();

/** Loads what checking by these rules needs. Until then, a check that needs more throws. */
export async function prepareChecks(rules: FileRules): Promise<void> {
  if (rules.xsd || rules.vocabularies.some(schemasOf)) await loadLibxml();
}

export function checkString(entry: StringToCheck, rules: FileRules, options: CheckOptions = {}): CheckResult {
  const { value, source, plural = false } = entry;
  // An empty translation has not been made yet, which no schema or source should hold against it.
  const isUntranslated = value === '' && source !== undefined;
  const { result, markup } = checkText(value, isUntranslated ? { ...rules, schema: undefined } : rules, options);
  const problems = withValidation(result.problems, markup, rules);
  if (source && !isUntranslated) {
    const vocabulary = cachedVocabulary(rules);
    const tokens = source.includes('<') ? tokensOf(parseText(processorOf(vocabulary), source)) : [];
    const original = analyseMarkup(source, tokens, vocabulary, rules.stringFormat);
    const isBroken = markup.problems.some(({ severity }) => severity === 'error');
    // Until broken tags are mended, how they differ from the source's is noise.
    const differences = translationProblems(markup, original, vocabulary.syntax, plural);
    problems.push(...differences.filter(({ id }) => !isBroken || !id.endsWith('-tag')));
  }
  if (rules.stringFormat === 'csv' && FORMULA.test(value)) {
    const message = `A spreadsheet would run this value as a formula, because it starts with ${value.trim()[0]}.`;
    problems.push({ from: 0, to: 1, severity: 'warning', id: 'spreadsheet-formula', message });
  }
  return { ...result, problems: inTextOrder(problems) };
}

export function checkDocument(text: string, rules: FileRules, options: CheckOptions = {}): CheckResult {
  const { syntax } = cachedVocabulary(rules);
  const isXml = rules.syntax === 'xml' && syntax.caseSensitive && !syntax.skipEmbedded;
  const refusal = isXml && hasSchemas(rules) && hopelessDepth(text);
  if (refusal) return { problems: [refusal], roundTrip: 'failed' };
  const { result, markup } = checkText(text, rules, options);
  const written = [
    ...result.problems,
    ...(isXml ? xmlProblems(markup) : []),
    ...(rules.template ? templateProblems(text) : []),
  ];
  // Schemas judge only what is well-formed, and would say of the rest what has been said.
  const isWellFormed = isXml && text.trim() !== '' && written.every(({ severity }) => severity !== 'error');
  const judged = isWellFormed ? withVerdicts(written, schemaVerdicts(markup, rules)) : written;
  const isAccepted = isWellFormed && judged.every(({ severity }) => severity !== 'error');
  return {
    ...result,
    problems: inTextOrder([...judged, ...(isAccepted ? prefixProblems(markup) : []), ...inputProblems(markup, rules)]),
  };
}

function hasSchemas({ dfdl, xsd, vocabularies }: FileRules): boolean {
  return dfdl !== undefined || xsd !== undefined || vocabularies.some(schemasOf);
}

function schemaVerdicts(markup: MarkupAnalysis, rules: FileRules): Problem[] {
  if (!hasSchemas(rules)) return [];
  const deep = markup.elements.find(({ depth }) => depth >= MAX_NESTING);
  if (deep) return [tooDeep(nameRangeOf(deep.start))];
  return [...validationProblems(markup, rules), ...xsdProblems(markup, rules), ...dfdlProblems(markup, rules)];
}

function withValidation(problems: readonly Problem[], markup: MarkupAnalysis, rules: FileRules): Problem[] {
  const mayValidate = markup.elements.length > 0 && problems.every(({ severity }) => severity !== 'error');
  return mayValidate ? withVerdicts(problems, schemaVerdicts(markup, rules)) : [...problems];
}

/** A schema's verdict takes the place of a vocabulary's warning about the same text, and takes over its fixes. */
function withVerdicts(problems: readonly Problem[], verdicts: readonly Problem[]): Problem[] {
  const warnings = new Map(problems.filter(({ id }) => id.startsWith('unknown-')).map((each) => [each.from, each]));
  const replaced = new Set(verdicts.map(({ from }) => warnings.get(from)));
  return [
    ...problems.filter((problem) => !replaced.has(problem)),
    ...verdicts.map((verdict) => {
      const fixes = verdict.fixes ?? warnings.get(verdict.from)?.fixes;
      return fixes?.length ? { ...verdict, fixes } : verdict;
    }),
  ];
}

function checkText(
  text: string,
  rules: FileRules,
  options: CheckOptions,
): { result: CheckResult; markup: MarkupAnalysis } {
  const processor = processorOf(cachedVocabulary(rules));
  if (rules.schema) {
    const run = runNamedSchema(rules.schema, text);
    const markup = analyse(text, parseText(processor, text), rules);
    const problems = rules.vocabularies.length > 0 ? markup.problems : [];
    return { markup, result: resultOf(run, problems, options.structure ? structureOf(run) : undefined) };
  }
  const run = runEngine(processor, text);
  const masked = markupOnly(text, rules);
  const markup = analyse(masked, masked === text ? run : parseText(processor, masked), rules);
  return { markup, result: resultOf(run, markup.problems, options.structure ? markupStructureOf(run) : undefined) };
}

function markupOnly(text: string, rules: FileRules): string {
  if (rules.template) return withoutTemplateCode(text, cachedVocabulary(rules).syntax);
  return rules.syntax === 'html' ? withoutServerCode(text) : text;
}

function runNamedSchema(schema: SchemaChoice, text: string): EngineRun {
  return runEngine(processorFor(schema), text, runOptionsOf(schema));
}

function resultOf(run: EngineRun, problems: readonly Problem[], structure: StructureNode | undefined): CheckResult {
  return { problems: [...run.problems, ...problems], roundTrip: run.roundTrip, ...(structure && { structure }) };
}

function analyse(text: string, parsed: ParsedText, rules: FileRules): MarkupAnalysis {
  return analyseMarkup(text, tokensOf(parsed), cachedVocabulary(rules), rules.stringFormat);
}

function processorOf({ syntax }: Vocabulary): Processor {
  return markupProcessor(syntax.rawTextElements.size > 0 ? 'html' : 'xml');
}

/** Rules arrive as a fresh copy with each request, and a large XSD takes a while to read. */
function cachedVocabulary(rules: FileRules): Vocabulary {
  let vocabulary = vocabulariesByRules.get(rules);
  if (vocabulary) return vocabulary;
  const content = JSON.stringify({ ...rules, schema: undefined, inputs: undefined });
  vocabulary = vocabulariesByContent.get(content) ?? vocabularyOf(rules);
  if (vocabulariesByContent.size >= CACHED_VOCABULARIES) vocabulariesByContent.clear();
  vocabulariesByContent.set(content, vocabulary);
  vocabulariesByRules.set(rules, vocabulary);
  return vocabulary;
}

function inTextOrder(problems: Problem[]): Problem[] {
  return problems.sort((a, b) => a.from - b.from);
}
