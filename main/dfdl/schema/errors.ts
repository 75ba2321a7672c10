import { DfdlError, type SchemaLocation } from '../diagnostics';

/** Stops compilation with a Schema Definition Error. `property` names the DFDL property at fault, if there is one. */
export function schemaError(
  id: string,
  message: string,
  location: SchemaLocation | undefined,
  property?: string,
): never {
  throw new DfdlError([
    { kind: 'Schema Definition Error', id, message, ...(location && { location }), ...(property && { property }) },
  ]);
}
