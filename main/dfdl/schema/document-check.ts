import {
  type AttributeType,
  CONSTRUCTS,
  type Construct,
  type ConstructName,
  isAnnotationName,
} from '../../../shared/vocabulary/dfdl/grammar';
import {
  DFDL,
  DFDL_SOURCE,
  isDfdlSource,
  isExtensionNamespace,
  splitExpandedName,
  XSD,
} from '../../../shared/vocabulary/dfdl/namespaces';
import { looksLikeExpression } from '../../../shared/vocabulary/dfdl/properties';
import { DfdlError, type Diagnostic } from '../diagnostics';
import { checkDeclaration, isTopLevelReference } from './declaration-check';
import { describeNamespace } from './documents';
import { schemaError } from './errors';
import { isNcName, isQName } from './names';
import { checkPropertyAttribute, checkPropertyElement } from './property-check';
import type { SchemaSet } from './schema-set';
import type { XmlNode } from './xml';

/** More errors than this are mostly echoes of the first ones. */
const MAX_ERRORS = 50;

const SYNTAX: Readonly<
  Partial<Record<AttributeType & string, readonly [test: (value: string) => boolean, expected: string]>>
> = {
  name: [isNcName, 'a name without a prefix'],
  element: [isQName, 'a QName'],
  type: [isQName, 'a QName'],
  group: [isQName, 'a QName'],
  variable: [isQName, 'a QName'],
  count: [(value) => /^\+?\d+$/.test(value), 'a whole number that is not negative'],
  positive: [(value) => /^\+?0*[1-9]\d*$/.test(value), 'a whole number above zero'],
  maxOccurs: [(value) => /^(\+?\d+|unbounded)$/.test(value), 'a whole number or "unbounded"'],
  boolean: [(value) => /^(true|false|1|0)$/.test(value), 'true or false'],
  expression: [(value) => looksLikeExpression(value) && value.endsWith('}'), 'an expression in braces'],
};

/**
 * Checks every document, used or not, against the grammar of DFDL schemas, and reports all the errors together.
 * References are followed only where they are used, so an unfinished definition does not hold up the others.
 */
export function checkDocuments(schemas: SchemaSet): void {
  const check = new DocumentCheck(schemas);
  for (const document of schemas.documents) check.visit(document.root, 'schema');
  if (check.errors.length > 0) throw new DfdlError(check.errors);
}

function tagOf(node: XmlNode): string {
  if (node.namespace === XSD) return `xs:${node.name}`;
  return node.namespace === DFDL ? `dfdl:${node.name}` : `"${node.name}" in ${describeNamespace(node.namespace)}`;
}

class DocumentCheck {
  readonly errors: Diagnostic[] = [];

  constructor(private readonly schemas: SchemaSet) {}

  visit(node: XmlNode, name: ConstructName): void {
    if (this.errors.length >= MAX_ERRORS) return;
    if (name === 'globalElement' && isTopLevelReference(node)) {
      this.schemas.warn(
        'ignoredGlobalElement',
        'This global element declares no name of its own and is ignored.',
        node,
      );
      return;
    }
    const construct = CONSTRUCTS[name];
    try {
      this.checkAttributes(node, construct);
      checkDeclaration(this.schemas, node, name);
      if (name === 'property') checkPropertyElement(this.schemas, node);
    } catch (error) {
      this.record(error);
    }
    try {
      if (name === 'appinfo') this.checkAppinfo(node);
      else if (name !== 'documentation') this.checkContent(node, construct);
    } catch (error) {
      this.record(error);
    }
  }

  private record(error: unknown): void {
    if (!(error instanceof DfdlError)) throw error;
    this.errors.push(...error.diagnostics);
  }

  private checkAttributes(node: XmlNode, construct: Construct): void {
    for (const [key, value] of node.attributes) {
      if (Object.hasOwn(construct.attributes, key)) this.checkValue(node, key, value.trim(), construct.attributes[key]);
      else if (!checkPropertyAttribute(this.schemas, node, construct.component, key, value))
        checkForeignAttribute(node, key);
    }
    const missing = construct.required?.find((key) => !node.attributes.has(key));
    if (missing)
      schemaError('missing-attribute', `${tagOf(node)} needs the attribute "${missing}" here.`, node.location);
  }

  private checkValue(node: XmlNode, key: string, value: string, type: AttributeType): void {
    if (type === 'text') return;
    const reject = (expected: string): never =>
      schemaError(
        'invalid-attribute',
        `The ${splitExpandedName(key).name} of ${tagOf(node)} must be ${expected}, not "${value}".`,
        node.location,
      );
    if (typeof type !== 'string') {
      if (!type.includes(value)) reject(type.map((allowed) => `"${allowed}"`).join(' or '));
    } else {
      const syntax = SYNTAX[type];
      if (syntax && !syntax[0](value)) reject(syntax[1]);
    }
  }

  private checkContent(node: XmlNode, { content }: Construct): void {
    if (content && node.text !== '' && /\S/.test(node.text)) {
      this.schemas.warn('ignoredText', `The text inside ${tagOf(node)} is ignored.`, node);
    }
    const slots = content ?? [];
    let position = -1;
    for (const child of node.children) {
      const inNamespace =
        child.namespace === node.namespace || (child.name === 'property' && isExtensionNamespace(child.namespace));
      const index = inNamespace ? slots.findIndex((slot) => Object.hasOwn(slot.accepts, child.name)) : -1;
      if (index < 0) {
        schemaError(
          'unexpected-tag',
          `${tagOf(child)} is not allowed inside ${tagOf(node)} in a DFDL schema.`,
          child.location,
        );
      }
      if (index < position || (index === position && !slots[index].repeats)) {
        schemaError(
          'unexpected-tag',
          `${tagOf(child)} cannot follow what comes before it in ${tagOf(node)}.`,
          child.location,
        );
      }
      position = index;
      this.visit(child, slots[index].accepts[child.name]);
    }
    const unfilled = slots.find((slot, index) => slot.required && index > position);
    if (unfilled) {
      schemaError(
        'missing-tag',
        `${tagOf(node)} must contain ${Object.keys(unfilled.accepts).join(' or ')}.`,
        node.location,
      );
    }
  }

  private checkAppinfo(appinfo: XmlNode): void {
    const source = appinfo.attributes.get('source');
    const annotations = appinfo.children.filter((child) => child.namespace === DFDL);
    if (!isDfdlSource(source)) {
      if (annotations.length === 0) return;
      const id = source === undefined ? 'appinfoNoSource' : 'appinfoDFDLSourceWrong';
      this.schemas.warn(
        id,
        `These DFDL annotations are ignored, because xs:appinfo lacks source="${DFDL_SOURCE}".`,
        appinfo,
      );
      return;
    }
    const owner = appinfo.parent?.parent;
    if (owner && annotations.length > 0 && !isAnnotationPoint(owner)) {
      this.schemas.warn('invalidAnnotationPoint', `DFDL annotations on this ${tagOf(owner)} are ignored.`, appinfo);
    }
    for (const annotation of annotations) {
      if (!isAnnotationName(annotation.name)) {
        schemaError('unexpected-tag', `There is no annotation ${tagOf(annotation)}.`, annotation.location);
      }
      this.visit(annotation, annotation.name);
    }
  }
}

function isAnnotationPoint(node: XmlNode): boolean {
  if (node.name === 'group') return node.attributes.has('ref');
  return ['schema', 'element', 'simpleType', 'sequence', 'choice'].includes(node.name);
}

/** Attributes of other languages may stand anywhere. */
function checkForeignAttribute(node: XmlNode, key: string): void {
  const { namespace, name } = splitExpandedName(key);
  if (key === 'id' || (namespace !== '' && namespace !== node.namespace)) return;
  const what = namespace === '' ? `the attribute "${name}" here` : `a prefix on the attribute "${name}"`;
  schemaError('unexpected-attribute', `${tagOf(node)} cannot have ${what}.`, node.location);
}
