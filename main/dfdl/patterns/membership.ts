const TABLE_SIZE = 256;
const UNKNOWN = 0;
const MEMBER = 1;
const STRANGER = 2;

/** Tests single characters against a set's source, and remembers the answers for the commonest. */
export class Membership {
  private readonly table = new Uint8Array(TABLE_SIZE);
  private expression: RegExp | undefined;

  constructor(private readonly source: string) {}

  has(code: number): boolean {
    if (code >= TABLE_SIZE) return this.test(code);
    if (this.table[code] === UNKNOWN) this.table[code] = this.test(code) ? MEMBER : STRANGER;
    return this.table[code] === MEMBER;
  }

  private test(code: number): boolean {
    this.expression ??= new RegExp(this.source, 'u');
    return this.expression.test(String.fromCodePoint(code));
  }
}
