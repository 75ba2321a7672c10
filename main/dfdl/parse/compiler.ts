import type { GroupTerm, Term } from '../plan/term';
import { noteGrowth, TERM_BYTES } from '../run/heap';
import { choiceParser } from './choice';
import { elementParser } from './element';
import { delimitedParser, leadingParser, trailingParser } from './framing';
import { layeredParser } from './layer';
import { sequenceParser } from './sequence';
import { inOrder, type Parser } from './state';
import { assertionsParser, discriminatingOnFailure, setVariablesParser, withNewInstances } from './statements';

/** Wraps each term's parser. The debugger compiles parsers of its own this way, so that other runs pay nothing for it. */
export type Instrument = (term: Term, parser: Parser) => Parser;

export class ParserCompiler {
  private readonly contents = new Map<GroupTerm, Parser>();

  constructor(private readonly instrument?: Instrument) {}

  /** The parser of a group, or of one occurrence of an element. */
  term(term: Term, isInitiatedContent = false): Parser {
    noteGrowth(TERM_BYTES);
    const parser =
      term.kind === 'element' ? elementParser(term, this, isInitiatedContent) : this.group(term, isInitiatedContent);
    return this.instrument?.(term, parser) ?? parser;
  }

  /** The parser of a complex type's content, which elements may share. */
  content(group: GroupTerm): Parser {
    const parser = this.contents.get(group) ?? this.term(group);
    this.contents.set(group, parser);
    return parser;
  }

  private group(group: GroupTerm, isInitiatedContent: boolean): Parser {
    const content =
      group.kind === 'choice' ? choiceParser(group, this) : layeredParser(group, sequenceParser(group, this));
    const body = inOrder(
      setVariablesParser(group),
      leadingParser(group),
      discriminatingOnFailure(group, delimitedParser(group, content, isInitiatedContent)),
      trailingParser(group),
      assertionsParser(group, 'expression'),
    );
    return inOrder(assertionsParser(group, 'pattern'), withNewInstances(group, body as Parser)) as Parser;
  }
}
