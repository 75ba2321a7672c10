import type { MarkupElement } from '../../markup/element';
import { type Bindings, bindingsOf, prefixFor } from '../../markup/namespaces';
import type { AttributeInfo, TagInfo, ValueSet } from '../vocabulary';
import type { Assessor } from './assessor';
import type { AttributeUse } from './complex-types';
import type { ElementDeclaration } from './declarations';
import type { ExpandedName, SchemaSet } from './schema-set';
import { documentationOf, editorSetting, isTrue, type SchemaNode, XSI_NAMESPACE } from './schema-tree';
import { type SimpleValues, withValueConstraint } from './simple-values';

export interface SchemaAttribute extends AttributeInfo {
  /** The node that declares it, if a schema does. */
  readonly node?: SchemaNode;
  values(): ValueSet | undefined;
}

type Written = NonNullable<TagInfo['requiredAttributes']>[number];

/** XML defines these itself, and its schema is on the web. */
const SPACE_VALUES: ValueSet = { values: [{ value: 'default' }, { value: 'preserve' }], closed: true };

/** The name as it is written under some bindings, or nothing if no prefix is bound to its namespace. */
export function writtenName(name: ExpandedName, bindings: Bindings, use: 'element' | 'attribute'): string | undefined {
  const prefix = prefixFor(bindings, name.namespace, use);
  return prefix === undefined ? undefined : prefix ? `${prefix}:${name.local}` : name.local;
}

/** The attributes of a document's elements, named with the document's own prefixes. */
export class Attributes {
  private readonly valueSets = new Map<SchemaNode, ValueSet | undefined>();

  constructor(
    private readonly schemas: SchemaSet,
    private readonly assessor: Assessor,
    private readonly simpleValues: SimpleValues,
  ) {}

  /** Required ones first. */
  of(element: MarkupElement): SchemaAttribute[] {
    const { type, declaration, assumedNamespace } = this.assessor.assess(element);
    if (!type) return [];
    const bindings = bindingsOf(element);
    const wildcard = type.anyAttribute;
    const globals = wildcard?.offersGlobals
      ? this.schemas
          .globals('attribute')
          .map((node) => this.assessor.types.attributeUse(node))
          .filter((use) => wildcard.allows(use.namespace))
          .filter((use) => !type.attributes.some((own) => own.declaration === use.declaration))
      : [];
    const all = [...type.attributes, ...globals].flatMap((use) => {
      const name = writtenName(use, bindings, 'attribute');
      return name ? [this.describe(name, use)] : [];
    });
    if (declaration) all.push(...this.instanceAttributes(declaration.node, bindings));
    if (assumedNamespace && !element.parent) {
      all.push({ name: 'xmlns', values: () => ({ values: [{ value: assumedNamespace }], closed: false }) });
    }
    return [...all.filter(({ required }) => required), ...all.filter(({ required }) => !required)];
  }

  /** What a new start tag needs: its required attributes, and the namespace declarations that they need in turn. */
  requiredFor({ node }: ElementDeclaration, inScope: Bindings): Written[] {
    const { declarations, types } = this.assessor;
    const bindings = new Map(inScope);
    const written: Written[] = [];
    const declared = (name: ExpandedName, stem: string): string => {
      const known = writtenName(name, bindings, 'attribute');
      if (known) return known;
      let prefix = stem;
      for (let number = 2; bindings.has(prefix); number++) prefix = stem + number;
      bindings.set(prefix, name.namespace);
      written.push({ name: `xmlns:${prefix}`, value: name.namespace });
      return `${prefix}:${name.local}`;
    };
    if (this.hasAbstractType(node)) {
      for (const type of declarations.alternativeTypes(node)) {
        const name = this.schemas.nameOf(type);
        if (!writtenName(name, bindings, 'element')) declared(name, 'ns');
      }
      written.push({ name: declared({ namespace: XSI_NAMESPACE, local: 'type' }, 'xsi') });
    }
    for (const attribute of types.of(declarations.typeOf(node)).attributes) {
      const { use, fixed = attribute.declaration.attributes.fixed } = attribute.use.attributes;
      if (use === 'required') written.push({ name: declared(attribute, 'ns'), value: fixed });
    }
    return written;
  }

  private describe(name: string, { use, declaration }: AttributeUse): SchemaAttribute {
    const constraint = { ...declaration.attributes, ...use.attributes };
    const unquoted = /^(false|0)$/.test(editorSetting(use, 'requireattributequotes') ?? '');
    return {
      name,
      node: declaration,
      required: use.attributes.use === 'required',
      defaultValue: constraint.fixed ?? constraint.default,
      detail: declaration.attributes.type,
      documentation:
        documentationOf(use) ??
        documentationOf(declaration) ??
        documentationOf(this.schemas.resolve('type', declaration, declaration.attributes.type)),
      values: () => {
        if (this.valueSets.has(use)) return this.valueSets.get(use);
        const declared = name === 'xml:space' ? SPACE_VALUES : this.simpleValues.declaredBy(declaration, 'type');
        const set = withValueConstraint(declared, constraint);
        this.valueSets.set(use, set && { ...set, unquoted });
        return this.valueSets.get(use);
      },
    };
  }

  /** `xsi:type` and `xsi:nil`, where they can make a difference. */
  private instanceAttributes(element: SchemaNode, bindings: Bindings): SchemaAttribute[] {
    const prefix = prefixFor(bindings, XSI_NAMESPACE, 'attribute');
    if (!prefix) return [];
    const attributes: SchemaAttribute[] = [];
    const types = this.assessor.declarations.alternativeTypes(element).flatMap((type) => {
      const value = writtenName(this.schemas.nameOf(type), bindings, 'element');
      return value ? [{ value, documentation: documentationOf(type) }] : [];
    });
    if (types.length > 0) {
      attributes.push({
        name: `${prefix}:type`,
        required: this.hasAbstractType(element),
        documentation: 'Gives the element a type that is derived from its declared one.',
        values: () => ({ values: types, closed: false }),
      });
    }
    if (isTrue(element.attributes.nillable)) {
      attributes.push({
        name: `${prefix}:nil`,
        documentation: 'Says that the element has no value. It must then be empty.',
        values: () => ({ values: [{ value: 'true' }, { value: 'false' }], closed: false }),
      });
    }
    return attributes;
  }

  private hasAbstractType(element: SchemaNode): boolean {
    const type = this.assessor.declarations.typeOf(element);
    return typeof type !== 'string' && isTrue(type.attributes.abstract);
  }
}
