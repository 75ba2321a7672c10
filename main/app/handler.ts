import type { FileFault } from '../../shared/documents/files';
import type { InputOf, OutputOf, Reply, RequestGroup } from '../../shared/ipc/request';

export interface RequestContext {
  /** Sends a progress report to whoever made the request. */
  report(progress: unknown): void;
}

/** A function for each request of a group. */
export type Handlers<Group extends RequestGroup> = {
  readonly [Name in keyof Group]: (
    input: InputOf<Group[Name]>,
    context: RequestContext,
  ) => OutputOf<Group[Name]> | Promise<OutputOf<Group[Name]>>;
};

export type AnyHandlers = Readonly<Record<string, (input: never, context: RequestContext) => unknown>>;

/** Runs a handler on input that has been validated, and turns whatever it throws into a reply. */
export async function answer(
  handlers: AnyHandlers,
  name: string,
  input: unknown,
  context: RequestContext,
): Promise<Reply> {
  try {
    return { ok: true, value: await handlers[name](input as never, context) };
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    const fault = (error as { fault?: FileFault } | undefined)?.fault;
    return { ok: false, failure: fault ? { kind: 'file', message, fault } : { kind: 'internal', message } };
  }
}
