/**
 * Diagnostics for a string, a document or a file. These run the engine, so the app calls them in its worker.
 *
 *   prepareChecks(rules: FileRules): Promise<void>         once before the next two, where an XSD applies
 *   checkString(entry: StringToCheck, rules: FileRules, options?: CheckOptions): CheckResult
 *   checkDocument(text, rules: FileRules, options?: CheckOptions): CheckResult
 *   checkFile(path, options?: { project?: Project; vocabulary?: string; schema?: string }): Promise<FileDiagnostic[]>
 *
 * Compiled schemas and vocabularies are cached, so a call for each string or keystroke is cheap.
 */
export { checkFile } from './check-file';
export { checkDocument, checkString, prepareChecks } from './check-text';
