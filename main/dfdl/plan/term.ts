import type { SchemaLocation } from '../diagnostics';
import type { ElementInfo } from '../expression/host';
import type { Plugin } from '../plugins';
import type { Properties } from '../schema/properties';
import type { SchemaSet } from '../schema/schema-set';
import type { SimpleType } from '../schema/simple-type';
import type { Statements } from '../schema/statements';
import type { XmlNode } from '../schema/xml';
import type { PrimitiveType } from '../values/types';
import type { CountedPaths } from './counted-paths';
import type { VariableTable } from './variables';

/** What all the terms of one processor have in common. */
export interface Compilation {
  readonly schemas: SchemaSet;
  readonly plugins: readonly Plugin[];
  readonly variables: VariableTable;
  readonly counts: CountedPaths;
  readonly parses: boolean;
  readonly unparses: boolean;
  /** Every element term, indexed by its `id`. */
  readonly elements: ElementTerm[];
}

interface TermBase {
  readonly compilation: Compilation;
  /** The component where it is used: the reference, if there is one. */
  readonly node: XmlNode;
  readonly location: SchemaLocation;
  readonly properties: Properties;
  readonly statements: Statements;
  /** The enclosing element. In a complex type's shared content it is the first element that used the type. */
  readonly parent: ElementTerm | undefined;
  readonly hidden: boolean;
  /** The term's elements are kept in their parent's slots from `slot` up to `endSlot`. A choice's branches share slots. */
  readonly slot: number;
  readonly endSlot: number;
}

export type OccursCountKind = 'fixed' | 'implicit' | 'parsed' | 'expression' | 'stopValue';

export interface ElementTerm extends TermBase, ElementInfo {
  readonly kind: 'element';
  readonly id: number;
  readonly parent: ElementTerm | undefined;
  /** The global declaration that `node` refers to, or else `node`. */
  readonly declaration: XmlNode;
  readonly minOccurs: number;
  readonly maxOccurs: number;
  /** Absent on an element that occurs exactly once. */
  readonly occursCountKind: OccursCountKind | undefined;
  readonly simpleType: SimpleType | undefined;
  readonly primitive: PrimitiveType | undefined;
  /** A length prefix or a `repType`: it describes data but is not in the infoset. */
  readonly detached: boolean;
  /** Whether it has `inputValueCalc`, and so no representation. */
  readonly calculated: boolean;
  group: GroupTerm | undefined;
  childElements: readonly ElementTerm[];
  /** Whether an expression can reach it, so that its occurrences must be kept after they are written out. */
  referenced: boolean;
  /** Whether an expression asks for its length. */
  measured: boolean;
}

export interface GroupTerm extends TermBase {
  readonly kind: 'sequence' | 'choice';
  readonly children: readonly Term[];
}

export type Term = ElementTerm | GroupTerm;

/** Makes an aspect of a term be worked out once, for the parser and the unparser together. */
export function perTerm<T extends object, R>(derive: (term: T) => R): (term: T) => R {
  const results = new WeakMap<T, R>();
  return (term) => {
    let result = results.get(term);
    if (result === undefined) {
      result = derive(term);
      results.set(term, result);
    }
    return result;
  };
}

/** The elements directly in a term, through its nested groups. */
export function elementsIn(term: Term): ElementTerm[] {
  return term.kind === 'element' ? [term] : term.children.flatMap(elementsIn);
}

export function isRepresented(term: Term): boolean {
  return term.kind !== 'element' || !term.calculated;
}
