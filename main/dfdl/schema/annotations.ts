import { type AnnotationName, CONSTRUCTS, type Construct } from '../../../shared/vocabulary/dfdl/grammar';
import { DFDL, DFDL_SOURCE, isDfdlSource } from '../../../shared/vocabulary/dfdl/namespaces';
import { schemaError } from './errors';
import type { SchemaSet } from './schema-set';
import type { XmlNode } from './xml';

const ANNOTATION_POINTS: Readonly<Record<string, Construct>> = {
  schema: CONSTRUCTS.schema,
  element: CONSTRUCTS.localElement,
  simpleType: CONSTRUCTS.localSimpleType,
  sequence: CONSTRUCTS.modelSequence,
  choice: CONSTRUCTS.modelChoice,
  group: CONSTRUCTS.groupReference,
};

function dfdlAppinfos(component: XmlNode): XmlNode[] {
  const found: XmlNode[] = [];
  for (const annotation of component.children) {
    if (annotation.name !== 'annotation') continue;
    for (const appinfo of annotation.children) {
      if (appinfo.name === 'appinfo' && isDfdlSource(appinfo.attributes.get('source'))) found.push(appinfo);
    }
  }
  return found;
}

/** A source that is only nearly DFDL's is honoured here, but other processors may ignore it. */
export function warnOfInexactSources(schemas: SchemaSet, component: XmlNode): void {
  for (const appinfo of dfdlAppinfos(component)) {
    const source = appinfo.attributes.get('source');
    if (source === DFDL_SOURCE) continue;
    schemas.warn(
      'appinfoDFDLSourceWrong',
      `The source of xs:appinfo should be "${DFDL_SOURCE}", not "${source}".`,
      appinfo,
    );
  }
}

/** The DFDL annotations on a schema, element, simple type, model group or group reference, in the order written. */
export function annotationsOf(component: XmlNode): XmlNode[] {
  const found = dfdlAppinfos(component).flatMap((appinfo) => appinfo.children);
  for (const annotation of found) checkPlacement(annotation, component);
  return found;
}

/** The one annotation that carries a component's properties, such as `dfdl:element`, if it has one. */
export function formatAnnotationOf(component: XmlNode): XmlNode | undefined {
  const name = component.name === 'schema' ? 'format' : component.name;
  const [first, second] = annotationsOf(component).filter((annotation) => annotation.name === name);
  if (second)
    schemaError('duplicate-annotation', `xs:${component.name} can have only one dfdl:${name}.`, second.location);
  return first;
}

function checkPlacement(annotation: XmlNode, component: XmlNode): void {
  const allowed = ANNOTATION_POINTS[component.name]?.annotations ?? [];
  if (annotation.namespace === DFDL && allowed.includes(annotation.name as AnnotationName)) return;
  const what =
    annotation.namespace === DFDL
      ? `dfdl:${annotation.name}`
      : `"${annotation.name}", which is not in the DFDL namespace,`;
  const names = allowed.map((name) => `dfdl:${name}`).join(', ');
  schemaError(
    'misplaced-annotation',
    `${what} cannot annotate xs:${component.name}, which takes ${names}.`,
    annotation.location,
  );
}
