import { Command, CommanderError, Option } from 'commander';
import { description, version } from '../../package.json';
import { DfdlError } from '../dfdl/diagnostics';
import { describeLimit } from '../dfdl/run/limits';
import {
  addCompileFlags,
  addConvertFlags,
  addProcessorFlags,
  addRunFlags,
  addSearchFlags,
  separateBindings,
  wholeNumber,
} from './flags';
import { printableLines } from './printable';
import { clearProgress } from './progress';
import { describeFailure, FINE, INPUT_HAS_ERRORS, isClosedPipe, WRONG_CALL } from './status';
import { NeedsSupervision, runSupervised } from './supervision';

/** Takes a command's exit status. */
type Finish = (status: number) => void;

/** Runs a command line and returns its exit status. A command's code is loaded only when it runs. */
export async function runProgram(args: readonly string[]): Promise<number> {
  let status = FINE;
  const finish: Finish = (result) => {
    status = result;
  };
  const program = new Command('tagwright')
    .description(description)
    .version(version, '--version')
    .enablePositionalOptions()
    .showHelpAfterError('Add --help to see the usage.')
    .addHelpText('after', '\nExit status: 0 fine, 1 the input has errors, 2 a wrong call or an unreadable file.')
    .exitOverride();
  addEditorCommands(program, finish);
  addDataCommands(program, finish);
  addTestCommand(program, finish);
  try {
    await program.parseAsync(separateBindings(args), { from: 'user' });
    return status;
  } catch (error) {
    return error instanceof NeedsSupervision ? runSupervised(args, error).catch(reportFailure) : reportFailure(error);
  }
}

export function reportFailure(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? FINE : WRONG_CALL;
  clearProgress();
  if (isClosedPipe(error)) return FINE;
  if (error instanceof DfdlError) {
    console.error(printableLines(error.message));
    return INPUT_HAS_ERRORS;
  }
  const limit = describeLimit(error);
  console.error(process.env.TAGWRIGHT_DEBUG ? error : `tagwright: ${limit ?? describeFailure(error)}`);
  return limit ? INPUT_HAS_ERRORS : WRONG_CALL;
}

function declare(parent: Command, usage: string, summary: string, example: string): Command {
  return parent.command(usage).description(summary).addHelpText('after', `\nExample:\n  tagwright ${example}`);
}

function addVocabularyFlags(command: Command): Command {
  return addSearchFlags(
    command
      .option('--vocabulary <name>', 'html, android or a file (default: what suits the file)')
      .option('-s, --schema <file>', 'an XSD or a DFDL schema')
      .option('--project <file>', 'a project whose schemas, vocabularies and bindings apply')
      .option('--catalog <file>', 'an OASIS catalog that says where schemas are'),
  );
}

function addEditorCommands(program: Command, finish: Finish): void {
  addSearchFlags(
    declare(program, 'open [file]', 'start the window', 'open orders.csv --schema csv.dfdl.xsd')
      .option('-s, --schema <file>', 'a DFDL schema with which to open the file as markup')
      .option('-r, --root <name>', "the schema's root element"),
  ).action(async (file, flags) => finish(await (await import('./open')).runOpen(file, flags)));

  addVocabularyFlags(
    declare(program, 'check <file...>', 'check string files, documents, schemas and projects', 'check Strings.resx'),
  )
    .option('--json', 'print the diagnostics as JSON')
    .option('--strict', 'fail on warnings too, such as those about a translation')
    .action(async (files, flags) => finish(await (await import('./check')).runCheck(files, flags)));

  const strings = declare(
    program,
    'strings',
    'read or change a string file',
    'strings list Strings.resx',
  ).enablePositionalOptions();
  declare(strings, 'list <file>', 'print the keys and values as JSON', 'strings list messages.po').action(
    async (file) => finish(await (await import('./strings')).runStringsList(file)),
  );
  declare(strings, 'set <file> <key> <value>', 'change one value in place', 'strings set en.json hi "<b>Hello</b>"')
    // A value may start with a dash.
    .passThroughOptions()
    .allowExcessArguments()
    .action(async (_file, _key, _value, _flags, command: Command) => {
      const [file, key, value] = setOperands(command);
      finish(await (await import('./strings')).runStringsSet(file, key, value));
    });

  addVocabularyFlags(
    declare(program, 'complete <file>', 'print what the completion menu offers', 'complete page.html --at 120'),
  )
    .requiredOption('--at <offset>', 'the caret, in UTF-16 units from 0', wholeNumber(0))
    .action(async (file, flags) => finish(await (await import('./complete')).runComplete(file, flags)));
}

/** The file, key and value, without the `--` that a careful caller puts before a value. */
function setOperands(command: Command): string[] {
  const operands = [...command.args];
  if (operands.length > 3 && operands.includes('--')) operands.splice(operands.indexOf('--'), 1);
  if (operands.length > 3) command.error('error: too many arguments. Put quotes around a value that has spaces.');
  return operands;
}

function addDataCommands(program: Command, finish: Finish): void {
  addConvertFlags(
    declare(program, 'parse [file]', 'turn data into an infoset', 'parse -s csv.dfdl.xsd -o orders.xml orders.csv'),
  ).action(async (file, flags) => finish(await (await import('./parse')).runParse(file, flags)));

  addConvertFlags(
    declare(program, 'unparse [file]', 'turn an infoset into data', 'unparse -s csv.dfdl.xsd -o orders.csv orders.xml'),
  ).action(async (file, flags) => finish(await (await import('./unparse')).runUnparse(file, flags)));

  addProcessorFlags(
    declare(program, 'roundtrip <file>', 'parse, unparse and compare', 'roundtrip -s csv.dfdl.xsd orders.csv'),
  ).action(async (file, flags) => finish(await (await import('./roundtrip')).runRoundTrip(file, flags)));

  addCompileFlags(
    declare(program, 'save-parser [file]', 'save a schema for use with -P', 'save-parser -s csv.dfdl.xsd csv.parser'),
  ).action(async (file, flags) => finish(await (await import('./save-parser')).runSaveParser(file, flags)));

  addRunFlags(
    declare(
      program,
      'performance <file-or-dir>',
      'time parsing or unparsing',
      'performance -s csv.dfdl.xsd -N 1000 -t 2 orders.csv',
    ),
  )
    .option('-N, --number <count>', 'how many files to process in all', wholeNumber(1), 1)
    .option('-t, --threads <count>', 'how many threads to use', wholeNumber(1), 1)
    .option('-u, --unparse', 'time unparsing; the files are infosets')
    .action(async (path, flags) => finish(await (await import('./performance')).runPerformance(path, flags)));
}

function addTestCommand(program: Command, finish: Finish): void {
  const matching = new Option('--match-errors <how>', 'compare expected errors by their text or only by their kind');
  addSearchFlags(
    declare(program, 'test <file-or-dir> [name...]', 'run TDML test cases', 'test csv.tdml -r "quoted.*"')
      .option('-l, --list', 'list the cases without running them')
      .option('-r, --regex', 'take the names as regular expressions')
      .option('-i, --info', 'show descriptions, and the whole expected and actual result of a failure')
      .addOption(matching.choices(['text', 'kind']).default('text'))
      .option('-t, --trace', 'print each step on standard error')
      .option('--timeout <seconds>', 'fail a case that takes longer', wholeNumber(1), 60)
      .option('--json', 'print the outcomes as JSON')
      .option('--junit <file>', 'also write a JUnit XML report'),
  ).action(async (path, names, flags) => finish(await (await import('./test')).runTest(path, names, flags)));
}
