import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Infoset, ParseResult, RunOptions, UnparseResult } from '../api';
import type { Runner } from '../debug/stepping-processor';
import { type Diagnostic, isError } from '../diagnostics';
import { describeByteDifference } from '../roundtrip';
import type { XmlNode } from '../schema/xml';
import type { CaseSetup } from './case-setup';
import { describeInfosetDifference } from './compare-infoset';
import type { TestData } from './document';
import {
  checkErrors,
  checkValidationErrors,
  checkWarnings,
  type ErrorMatching,
  missingFragment,
  refuseUnsupported,
  showDiagnostics,
} from './expected-diagnostics';
import { infosetText, showInfoset, toExpected } from './infoset';
import { CaseFailure } from './suite';

/** A case lists this among its errors to say that the unparsed data should differ from its document. */
const MISMATCH = 'TDML Error';

/** The steps of one case. Each throws a `CaseFailure` where its expectation does not hold. */
export class CaseRun {
  private readonly options: RunOptions;
  private blobCount = 0;

  constructor(
    private readonly setup: CaseSetup,
    private readonly processor: Runner,
    private readonly matching: ErrorMatching,
    private readonly blobFolder: string,
  ) {
    this.options = { variables: setup.variables, blobFolder };
  }

  run(): Promise<void> {
    return this.setup.info.direction === 'parse' ? this.runParserCase() : this.runUnparserCase();
  }

  private async runParserCase(): Promise<void> {
    const { errors, roundTrip, validation } = this.setup;
    const data = required(this.setup.data, 'a document');
    const first = this.parse(data, validation !== 'off');
    const xml = validation === 'on' && first.complete ? first.infoset?.toXml() : undefined;
    const diagnostics = await this.checkWarningsAndValidate(first.diagnostics, xml);
    if (errors) return checkErrors(errors, diagnostics, this.matching);

    const infoset = infosetOf(first, 'Parsing');
    // Three passes are for data whose infoset settles only once it has been unparsed.
    if (roundTrip !== 'threePass') this.compareInfoset(infoset, 'The infoset');
    checkValidationErrors(this.setup.node, diagnostics, this.matching);
    if (roundTrip === 'none') return;

    const unparsed = dataOf(this.unparse(infoset.toXml()), 'Unparsing the parsed infoset');
    if (roundTrip === 'onePass') return compareData(data, unparsed, 'The data after the round trip');
    const second = infosetOf(this.parse(unparsed), 'Parsing the unparsed data');
    this.compareInfoset(second, 'The infoset of the unparsed data');
    if (roundTrip === 'twoPass') return;
    compareData(unparsed, dataOf(this.unparse(second.toXml()), 'The second unparse'), 'The data of the second unparse');
  }

  private async runUnparserCase(): Promise<void> {
    const { errors, roundTrip, validation } = this.setup;
    const xml = infosetText(this.expectedInfoset(), (location) => this.provideBlob(location));
    const result = this.unparse(xml, validation !== 'off');
    const isValidated = validation === 'on' && result.complete;
    const diagnostics = await this.checkWarningsAndValidate(result.diagnostics, isValidated ? xml : undefined);
    if (errors?.includes(MISMATCH) && result.complete) return this.expectMismatch(errors, result);
    if (errors) return checkErrors(errors, diagnostics, this.matching);

    const unparsed = dataOf(result, 'Unparsing');
    compareData(required(this.setup.data, 'a document or errors'), unparsed, 'The unparsed data');
    checkValidationErrors(this.setup.node, diagnostics, this.matching);
    if (roundTrip === 'none') return;
    this.compareInfoset(
      infosetOf(this.parse(unparsed), 'Parsing the unparsed data'),
      'The infoset after the round trip',
    );
  }

  private parse({ bytes, bitLength }: TestData, validate = false): ParseResult {
    return this.processor.parse(bytes, { ...this.options, bitLength, validate });
  }

  private unparse(xml: string, validate = false): UnparseResult {
    return this.processor.unparse({ xml }, { ...this.options, validate });
  }

  /** Returns all diagnostics so far, with those of a full validation of `xml` where it is given. */
  private async checkWarningsAndValidate(ofRun: readonly Diagnostic[], xml?: string): Promise<Diagnostic[]> {
    const ofValidation = xml === undefined ? [] : await this.processor.validateXsd(xml);
    const diagnostics = [...this.processor.warnings, ...ofRun, ...ofValidation];
    refuseUnsupported(diagnostics);
    checkWarnings(this.setup.node, diagnostics, this.matching);
    return diagnostics;
  }

  private expectedInfoset(): XmlNode {
    return required(this.setup.infoset, 'an infoset');
  }

  private compareInfoset(actual: Infoset, subject: string): void {
    const expected = this.expectedInfoset();
    const rules = { fromTdml: true, locateBlob: this.setup.locate };
    const difference = describeInfosetDifference(toExpected(expected), actual.root, rules);
    if (difference === undefined) return;
    const comparison = { expected: showInfoset(toExpected(expected)), actual: showInfoset(actual.root) };
    throw new CaseFailure(`${subject} differs: ${difference}.`, comparison);
  }

  private expectMismatch(errors: string[], actual: TestData): void {
    const difference = describeDataDifference(required(this.setup.data, 'a document'), actual);
    if (difference === undefined) throw new CaseFailure('Expected the data to differ from the document.');
    const message = `${MISMATCH}: the data differs: ${difference}.`;
    const missing = this.matching === 'text' ? missingFragment(errors, message) : undefined;
    if (missing !== undefined) throw new CaseFailure(`Expected "${missing}" in:\n${message}`);
  }

  /** Copies a BLOB to where the engine may read it. One that is missing is left for the engine to report. */
  private provideBlob(location: string): string {
    const file = this.setup.find(location);
    if (file === undefined) return location;
    const copy = join(this.blobFolder, `given-${this.blobCount++}.bin`);
    copyFileSync(file, copy);
    return pathToFileURL(copy).href;
  }
}

function required<T>(part: T | undefined, name: string): T {
  if (part === undefined) throw new CaseFailure(`The case needs ${name}.`);
  return part;
}

function failedStep(step: string, diagnostics: readonly Diagnostic[]): CaseFailure {
  return new CaseFailure(`${step} failed: ${showDiagnostics(diagnostics.filter(isError))}`);
}

function infosetOf({ complete, infoset, diagnostics }: ParseResult, step: string): Infoset {
  if (!complete || !infoset) throw failedStep(step, diagnostics);
  return infoset;
}

function dataOf(result: UnparseResult, step: string): TestData {
  if (!result.complete) throw failedStep(step, result.diagnostics);
  return result;
}

function describeDataDifference(expected: TestData, actual: TestData): string | undefined {
  const inBytes = describeByteDifference(expected.bytes, actual.bytes);
  // A document of whole bytes stands for a file, where data that ends within a byte is padded.
  if (inBytes !== undefined || expected.bitLength % 8 === 0 || expected.bitLength === actual.bitLength) return inBytes;
  return `expected ${expected.bitLength} bits but found ${actual.bitLength}`;
}

function compareData(expected: TestData, actual: TestData, subject: string): void {
  const difference = describeDataDifference(expected, actual);
  if (difference === undefined) return;
  throw new CaseFailure(`${subject} differs: ${difference}.`, {
    expected: showData(expected),
    actual: showData(actual),
  });
}

/** As text where it is text, and otherwise as lines of 16 bytes in hexadecimal. */
function showData({ bytes }: TestData): string {
  const buffer = Buffer.from(bytes);
  const text = buffer.toString('utf8');
  if (!/[^\P{Cc}\t\r\n]|\uFFFD/u.test(text)) return text;
  return buffer.toString('hex').replace(/..(?=.)/g, (byte, offset) => byte + (offset % 32 === 30 ? '\n' : ' '));
}
