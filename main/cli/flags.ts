import { existsSync } from 'node:fs';
import { type Command, InvalidArgumentError, Option } from 'commander';

export type Bindings = Readonly<Record<string, string>>;

export interface SearchFlags {
  readonly path: readonly string[];
  readonly plugin: readonly string[];
}

export interface SchemaFlags extends SearchFlags {
  readonly schema?: string;
  readonly parser?: string;
  readonly root?: string;
  readonly config?: string;
  readonly tunable?: Bindings;
  readonly define?: Bindings;
}

export interface RunFlags extends SchemaFlags {
  readonly infosetType: 'xml' | 'json' | 'null';
  readonly validate: 'off' | 'limited' | 'on';
}

export interface ConvertFlags extends RunFlags {
  readonly output?: string;
  readonly stream?: boolean;
  readonly trace?: boolean;
}

/** Daffodil's releases have used two sets of names for the same three modes. */
const VALIDATION_MODES = new Map<string, RunFlags['validate']>([
  ['off', 'off'],
  ['limited', 'limited'],
  ['daffodil', 'limited'],
  ['on', 'on'],
  ['xerces', 'on'],
]);

/** A namespace may itself hold `=`. */
const BINDING = /^((?:\{[^}]*\})?[^\s=/\\{-][^\s=/\\]*)=(.*)$/s;

export function addSearchFlags(command: Command): Command {
  const collect = (value: string, earlier: string[]): string[] => [...earlier, value];
  const repeatable = (flags: string, description: string): Option =>
    new Option(flags, `${description} (repeatable)`).argParser(collect).default([], 'none');
  return command
    .addOption(repeatable('--path <dir>', 'a folder in which to look for schemas, before DAFFODIL_CLASSPATH'))
    .addOption(repeatable('--plugin <file>', 'a JavaScript module with layers, functions or encodings'));
}

export function addCompileFlags(command: Command): Command {
  return addSearchFlags(
    command
      .option('-s, --schema <file>', 'the DFDL schema')
      .option('-r, --root <name>', 'the root element, as name or {namespace}name (default: the first)')
      .option('-c, --config <file>', 'a configuration file with variables and tunables')
      .option('-T, --tunable <name=value>', 'set a tunable (repeatable)', addBinding),
  );
}

export function addProcessorFlags(command: Command): Command {
  return addCompileFlags(command)
    .addOption(new Option('-P, --parser <file>', 'a saved parser, in place of a schema').conflicts(['schema', 'root']))
    .option('-D, --define <name=value>', 'set an external variable (repeatable)', addBinding);
}

export function addRunFlags(command: Command): Command {
  const formats = new Option('-I, --infoset-type <type>', "the infoset's format").choices(['xml', 'json', 'null']);
  return addProcessorFlags(command)
    .addOption(formats.default('xml'))
    .option('-V, --validate <mode>', 'off, limited (facets and occurrences) or on (full XSD)', readMode, 'off');
}

export function addConvertFlags(command: Command): Command {
  return addRunFlags(command)
    .option('-o, --output <file>', 'where to write the result (default: standard output)')
    .option('--stream', 'handle one message after another, with NUL between their infosets')
    .addOption(new Option('--nostream').implies({ stream: false }).hideHelp())
    .option('-t, --trace', 'print each step on standard error');
}

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least}.`);
  };
}

/** Daffodil lets one `-D` or `-T` take several bindings. This gives each binding a flag of its own. */
export function separateBindings(args: readonly string[]): string[] {
  const separated: string[] = [];
  let flag: string | undefined;
  for (const [index, arg] of args.entries()) {
    if (arg === '--') return [...separated, ...args.slice(index)];
    if (flag !== undefined && separated.at(-1) !== flag) {
      if (BINDING.test(arg) && !existsSync(arg)) separated.push(flag);
      else flag = undefined;
    }
    if (/^-[DT]/.test(arg)) flag = arg.slice(0, 2);
    separated.push(arg);
  }
  return separated;
}

function addBinding(text: string, earlier: Bindings | undefined): Bindings {
  const match = BINDING.exec(text);
  if (!match) throw new InvalidArgumentError('It must have the form name=value.');
  return { ...earlier, [match[1]]: match[2] };
}

function readMode(text: string): RunFlags['validate'] {
  const mode = VALIDATION_MODES.get(text);
  if (!mode) throw new InvalidArgumentError(`The modes are ${[...VALIDATION_MODES.keys()].join(', ')}.`);
  return mode;
}
