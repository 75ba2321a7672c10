import { ExpressionError } from './host';

export function schemaError(message: string): never {
  throw new ExpressionError('schema', message);
}

export function processingError(message: string): never {
  throw new ExpressionError('processing', message);
}
