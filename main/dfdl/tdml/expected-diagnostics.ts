import { type Diagnostic, type DiagnosticKind, formatDiagnostic, isError } from '../diagnostics';
import type { XmlNode } from '../schema/xml';
import { CaseFailure, childNamed, settingOf } from './suite';

/** `text` wants each listed fragment in the messages. `kind` suits suites written for another processor's wording. */
export type ErrorMatching = 'text' | 'kind';

const KINDS: readonly DiagnosticKind[] = [
  'Schema Definition Error',
  'Parse Error',
  'Unparse Error',
  'Validation Error',
];

/** The fragments in a case's `errors`, `warnings` or `validationErrors`, if it has that list. */
export function fragmentsOf(testCase: XmlNode, list: string): string[] | undefined {
  return childNamed(testCase, list)?.children.map(({ text }) => text.trim());
}

export function showDiagnostics(diagnostics: readonly Diagnostic[]): string {
  return diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join('\n');
}

/** What the engine cannot do is not the error that a case was written to provoke. */
export function refuseUnsupported(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) {
    if (diagnostic.kind === 'Unsupported Feature') throw new CaseFailure(formatDiagnostic(diagnostic));
    refuseUnsupported(diagnostic.causes ?? []);
  }
}

export function checkErrors(fragments: string[], diagnostics: readonly Diagnostic[], matching: ErrorMatching): void {
  const errors = diagnostics.filter(isError);
  if (errors.length === 0) fail(`Expected an error (${fragments.join('; ')}), but there was none.`, fragments, errors);
  if (matching === 'text') {
    checkFragments(fragments, errors);
    return;
  }
  const named = KINDS.filter((kind) => fragments.some((fragment) => new RegExp(`\\b${kind}`, 'i').test(fragment)));
  if (named.length > 0 && !errors.some(({ kind }) => named.includes(kind))) {
    fail(`Expected the kind ${named.join(' or ')}, but found:`, fragments, errors);
  }
}

export function checkValidationErrors(
  testCase: XmlNode,
  diagnostics: readonly Diagnostic[],
  matching: ErrorMatching,
): void {
  const found = diagnostics.filter(({ kind }) => kind === 'Validation Error');
  const fragments = listOrDefault(testCase, 'validationErrors', 'ignoreUnexpectedValidationErrors');
  if (fragments) checkList('validation error', fragments, found, matching);
}

export function checkWarnings(testCase: XmlNode, diagnostics: readonly Diagnostic[], matching: ErrorMatching): void {
  const found = diagnostics.filter((diagnostic) => !isError(diagnostic));
  const fragments = listOrDefault(testCase, 'warnings', 'ignoreUnexpectedWarnings');
  if (fragments && matching === 'text') checkList('warning', fragments, found, matching);
}

/** A missing list means that anything goes, unless the setting makes it mean an empty list. */
function listOrDefault(testCase: XmlNode, list: string, ignoreSetting: string): string[] | undefined {
  return fragmentsOf(testCase, list) ?? (settingOf(testCase, ignoreSetting) === 'false' ? [] : undefined);
}

function checkList(noun: string, fragments: string[], found: readonly Diagnostic[], matching: ErrorMatching): void {
  if (fragments.length === 0 && found.length > 0) fail(`Expected no ${noun}, but found:`, fragments, found);
  if (fragments.length > 0 && found.length === 0) {
    fail(`Expected a ${noun} (${fragments.join('; ')}), but there was none.`, fragments, found);
  }
  if (matching === 'text') checkFragments(fragments, found);
}

function checkFragments(fragments: string[], found: readonly Diagnostic[]): void {
  const missing = missingFragment(fragments, showDiagnostics(found));
  if (missing !== undefined) fail(`Expected "${missing}" in the diagnostics, but found:`, fragments, found);
}

export function missingFragment(fragments: readonly string[], text: string): string | undefined {
  const lowerCase = text.toLowerCase();
  return fragments.find((fragment) => !lowerCase.includes(fragment.toLowerCase()));
}

function fail(message: string, fragments: string[], found: readonly Diagnostic[]): never {
  const actual = showDiagnostics(found);
  throw new CaseFailure(`${message}\n${actual}`.trimEnd(), { expected: fragments.join('\n'), actual });
}
