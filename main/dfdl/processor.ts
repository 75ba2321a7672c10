import type {
  CompileOptions,
  DataSource,
  InfosetSource,
  ParseOptions,
  ParseResult,
  Processor,
  RunOptions,
  UnparseOptions,
  UnparseResult,
} from './api';
import { DfdlError, type Diagnostic } from './diagnostics';
import { ParserCompiler } from './parse/compiler';
import { parseDocument } from './parse/document';
import { parseAsyncMessages, parseMessages, withInput } from './parse/messages';
import type { Parser } from './parse/state';
import { planRoot } from './plan/root';
import type { ElementTerm } from './plan/term';
import { describeLimit } from './run/limits';
import { loadSchemaSet, restoreSchemaSet } from './schema/schema-set';
import { UnparserCompiler } from './unparse/compiler';
import { unparseDocument } from './unparse/document';
import type { Unparser } from './unparse/state';
import { validateAgainstXsd } from './validation/xsd';

function refuseDirection({ location }: ElementTerm, verb: string): never {
  const message = `The schema's parseUnparsePolicy does not let it ${verb}.`;
  throw new DfdlError([{ kind: 'Schema Definition Error', id: 'parse-unparse-policy', message, location }]);
}

export class CompiledProcessor implements Processor {
  readonly warnings: readonly Diagnostic[];
  private readonly parser: Parser;
  private readonly unparser: Unparser;

  constructor(readonly root: ElementTerm) {
    const { parses, unparses, schemas } = root.compilation;
    this.parser = parses ? new ParserCompiler().term(root) : () => refuseDirection(root, 'parse');
    this.unparser = unparses ? new UnparserCompiler().term(root) : () => refuseDirection(root, 'unparse');
    root.compilation.counts.check();
    this.warnings = [...schemas.warnings];
  }

  parse(data: DataSource, options: ParseOptions = {}): ParseResult {
    return withInput(data, options, (input) => parseDocument(this.root, this.parser, input, options, true));
  }

  parseMessages(data: DataSource, options: ParseOptions = {}): Iterable<ParseResult> {
    return parseMessages(this.root, this.parser, data, options);
  }

  parseStream(stream: AsyncIterable<Uint8Array>, options: RunOptions = {}): AsyncIterable<ParseResult> {
    return parseAsyncMessages(this.root, this.parser, stream, options);
  }

  unparse(infoset: InfosetSource, options: UnparseOptions = {}): UnparseResult {
    return unparseDocument(this.root, this.unparser, infoset, options);
  }

  validateXsd(xml: string): Promise<readonly Diagnostic[]> {
    return validateAgainstXsd(this.root.compilation.schemas, xml);
  }

  save(): Uint8Array {
    return this.root.compilation.schemas.save();
  }
}

function compiled(plan: () => ElementTerm): Processor {
  try {
    return new CompiledProcessor(plan());
  } catch (error) {
    const message = describeLimit(error);
    if (message === undefined) throw error;
    throw new DfdlError([{ kind: 'Schema Definition Error', id: 'limit-exceeded', message }]);
  }
}

/** Compiles a DFDL schema. Throws a `DfdlError` if the schema is wrong. */
export function compileSchema(file: string, options: CompileOptions = {}): Processor {
  return compiled(() => planRoot(loadSchemaSet(file, options), options.root, options.plugins ?? []));
}

/** Reads what `Processor.save` wrote. Plug-ins are code and are not saved, so they must be given again. */
export function loadProcessor(saved: Uint8Array, options: Pick<CompileOptions, 'plugins'> = {}): Processor {
  return compiled(() => {
    const { schemas, root } = restoreSchemaSet(saved);
    return planRoot(schemas, root, options.plugins ?? []);
  });
}
