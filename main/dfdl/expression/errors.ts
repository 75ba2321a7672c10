import { ExpressionError } from './host';

function asSentence(message: string): string {
  return /[.!?]$/.test(message) ? message : `${message}.`;
}

export function schemaError(message: string): never {
  throw new ExpressionError('schema', asSentence(message));
}

export function processingError(message: string): never {
  throw new ExpressionError('processing', asSentence(message));
}
