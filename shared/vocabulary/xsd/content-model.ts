/**
 * A content model is a regular expression over terms. What may follow some children is again such an expression
 * (their derivative), so occurrence counts and `all` groups never have to be unrolled into an automaton.
 */
export type Model<Term> = Shape<Term> & {
  readonly id: number;
  /** The fewest children that complete it: 0 if the element may end, `Infinity` if nothing will do. */
  readonly shortest: number;
};

type Shape<Term> =
  | { readonly kind: 'term'; readonly term: Term }
  | { readonly kind: 'sequence' | 'choice' | 'all'; readonly parts: readonly Model<Term>[] }
  | { readonly kind: 'repeat'; readonly part: Model<Term>; readonly min: number; readonly max: number };

/** Makes models, one object for each distinct expression, which keeps derivatives small and lets them be cached. */
export class Models<Term> {
  private readonly interned = new Map<string | Term, Model<Term>>();
  private readonly derivatives = new Map<string, Model<Term>>();
  private readonly relaxations = new Map<Model<Term>, Model<Term>>();
  private readonly firsts = new Map<Model<Term>, readonly Term[]>();
  readonly empty = this.intern('empty', { kind: 'sequence', parts: [] }, 0);
  readonly impossible = this.intern('impossible', { kind: 'choice', parts: [] }, Infinity);

  term(term: Term): Model<Term> {
    return this.intern(term, { kind: 'term', term }, 1);
  }

  group(kind: 'sequence' | 'choice' | 'all', members: readonly Model<Term>[]): Model<Term> {
    const flat = members.flatMap((member) => (member.kind === kind ? member.parts : [member]));
    const parts = kind === 'choice' ? [...new Set(flat)] : flat.filter((part) => part !== this.empty);
    if (parts.length === 0) return kind === 'choice' ? this.impossible : this.empty;
    if (parts.length === 1) return parts[0];
    const shortest = parts.reduce(
      (length, part) => (kind === 'choice' ? Math.min(length, part.shortest) : length + part.shortest),
      kind === 'choice' ? Infinity : 0,
    );
    if (shortest === Infinity) return this.impossible;
    return this.intern(`${kind} ${parts.map(({ id }) => id)}`, { kind, parts }, shortest);
  }

  repeat(part: Model<Term>, minOccurs: number, max: number): Model<Term> {
    const min = part.shortest === 0 ? 0 : minOccurs;
    if (max === 0 || part === this.empty) return this.empty;
    if (part === this.impossible) return min === 0 ? this.empty : part;
    if (max === 1 && (min === 1 || part.shortest === 0)) return part;
    return this.intern(`repeat ${part.id} ${min} ${max}`, { kind: 'repeat', part, min, max }, min * part.shortest);
  }

  /** The terms that the next child may match, in the schema's order. */
  first(model: Model<Term>): readonly Term[] {
    let terms = this.firsts.get(model);
    if (!terms) {
      if (model.kind === 'term') terms = [model.term];
      else if (model.kind === 'repeat') terms = this.first(model.part);
      else terms = [...new Set(startingParts(model).flatMap((part) => this.first(part)))];
      this.firsts.set(model, terms);
    }
    return terms;
  }

  /** What is left after a child. `key` stands for `matches` in the cache. */
  after(model: Model<Term>, key: string, matches: (term: Term) => boolean): Model<Term> {
    if (model.kind === 'term') return matches(model.term) ? this.empty : this.impossible;
    const cacheKey = `${model.id} ${key}`;
    let rest = this.derivatives.get(cacheKey);
    if (!rest) {
      rest = this.derive(model, (part) => this.after(part, key, matches));
      this.derivatives.set(cacheKey, rest);
    }
    return rest;
  }

  /** The same order and upper limits with nothing required, for text in which children are still missing. */
  relaxed(model: Model<Term>): Model<Term> {
    let relaxed = this.relaxations.get(model);
    if (!relaxed) {
      if (model.kind === 'term') relaxed = this.repeat(model, 0, 1);
      else if (model.kind === 'repeat') relaxed = this.repeat(this.relaxed(model.part), 0, model.max);
      else {
        const parts = model.parts.map((part) => this.relaxed(part));
        relaxed = this.group(model.kind, parts);
      }
      this.relaxations.set(model, relaxed);
    }
    return relaxed;
  }

  private derive(
    model: Exclude<Model<Term>, { kind: 'term' }>,
    after: (part: Model<Term>) => Model<Term>,
  ): Model<Term> {
    if (model.kind === 'repeat') {
      const again = this.repeat(model.part, Math.max(model.min - 1, 0), model.max - 1);
      return this.followedBy(after(model.part), again);
    }
    const ways = startingParts(model).map((part, index) => {
      const rest = after(part);
      if (model.kind === 'choice' || rest === this.impossible) return rest;
      const later = model.parts.slice(index + 1);
      if (model.kind === 'all') return this.group('all', [...model.parts.slice(0, index), rest, ...later]);
      return this.followedBy(rest, this.group('sequence', later));
    });
    return this.group('choice', ways);
  }

  /** Choices are kept outermost, where equal alternatives merge; nested, they would multiply with each child. */
  private followedBy(head: Model<Term>, tail: Model<Term>): Model<Term> {
    const ways = (head.kind === 'choice' ? head.parts : [head]).map((way) => this.group('sequence', [way, tail]));
    return this.group('choice', ways);
  }

  private intern(key: string | Term, shape: Shape<Term>, shortest: number): Model<Term> {
    const model = this.interned.get(key) ?? { ...shape, id: this.interned.size, shortest };
    this.interned.set(key, model);
    return model;
  }
}

/** The parts of a group in which the next child can lie. */
function startingParts<Term>(group: Extract<Model<Term>, { parts: unknown }>): readonly Model<Term>[] {
  const required = group.kind === 'sequence' ? group.parts.findIndex(({ shortest }) => shortest > 0) : -1;
  return required < 0 ? group.parts : group.parts.slice(0, required + 1);
}
