import type { ByteSink } from '../api';
import type { ElementTerm } from '../plan/term';
import { ByteWriter } from './byte-writer';
import { type Instance, isList } from './instance';
import { textOf } from './tree';
import type { InfosetWriter } from './walker';

/** An object being written. */
interface Level {
  /** The declaration of its latest member. */
  latest: ElementTerm | undefined;
  readonly indent: string;
}

/** Writes an infoset as indented JSON, in the shape of `InfosetObject`. */
export class JsonWriter implements InfosetWriter {
  private readonly output: ByteWriter;
  private readonly levels: Level[] = [{ latest: undefined, indent: '' }];

  constructor(sink: ByteSink) {
    this.output = new ByteWriter(sink);
    this.output.text('{');
  }

  leaf(node: Instance): void {
    this.member(node.declaration);
    this.output.text(node.nil ? 'null' : JSON.stringify(textOf(node) ?? ''));
  }

  start({ declaration }: Instance): void {
    const indent = this.member(declaration);
    this.output.text('{');
    this.levels.push({ latest: undefined, indent });
  }

  end(): void {
    const level = this.levels.pop() as Level;
    this.output.text(level.latest ? `${this.closing(level)}\n${level.indent}}` : '}');
  }

  finish(): void {
    if (this.levels.length === 1) {
      this.end();
      this.output.text('\n');
    }
    this.output.flush();
  }

  /** Writes what comes before a member's value, and returns the indent of the value's line. */
  private member(declaration: ElementTerm): string {
    const level = this.levels[this.levels.length - 1];
    const keyIndent = `${level.indent}  `;
    const isArray = isList(declaration);
    const indent = isArray ? `${keyIndent}  ` : keyIndent;
    if (level.latest === declaration) this.output.text(`,\n${indent}`);
    else {
      const separator = level.latest ? `${this.closing(level)},` : '';
      this.output.text(
        `${separator}\n${keyIndent}${JSON.stringify(declaration.name)}: ${isArray ? `[\n${indent}` : ''}`,
      );
    }
    level.latest = declaration;
    return indent;
  }

  private closing({ latest, indent }: Level): string {
    return latest && isList(latest) ? `\n${indent}  ]` : '';
  }
}
