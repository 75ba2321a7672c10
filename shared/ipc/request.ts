import * as z from 'zod/mini';
import type { FileFault } from '../documents/files';

/** One thing that the window may ask of the main process. */
export interface Request<Input, Output> {
  /** Checks what the window sent, before any handler sees it. */
  readonly input: z.ZodMiniType<Input>;
  /** Never set: it only carries the result's type. */
  readonly output?: Output;
}

export type RequestGroup = Readonly<Record<string, Request<unknown, unknown>>>;
export type InputOf<R> = R extends Request<infer Input, unknown> ? Input : never;
export type OutputOf<R> = R extends Request<unknown, infer Output> ? Output : never;

/** Declares a request: `takes(z.string()).gives<number>()`. */
export function takes<Input>(input: z.ZodMiniType<Input>): { gives<Output = void>(): Request<Input, Output> } {
  return { gives: () => ({ input }) };
}

export const nothing = z.undefined();

export const filePath = z.string().check(
  z.minLength(1),
  z.refine((path) => !path.includes('\0')),
);

/** Why a request failed. An `Error` would lose its fields on the way between processes. */
export interface Failure {
  readonly kind: 'file' | 'cancelled' | 'worker-stopped' | 'refused' | 'internal';
  readonly message: string;
  readonly fault?: FileFault;
}

export type Reply<Value = unknown> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly failure: Failure };
