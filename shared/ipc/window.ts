import * as z from 'zod/mini';
import { filePath, nothing, takes } from './request';

export const openRequest = z.object({
  path: filePath,
  /** The document kind to use, where the file's name should not decide. */
  kind: z.optional(z.string()),
  encoding: z.optional(z.string()),
  schema: z.optional(filePath),
  root: z.optional(z.string()),
  /** From the command line, and so as trusted as the user. They come before the project's. */
  searchPath: z.optional(z.array(filePath)),
  plugins: z.optional(z.array(filePath)),
});
export type OpenRequest = z.infer<typeof openRequest>;

/** What is remembered between runs. */
export const settingsShape = z.object({
  theme: z.enum(['system', 'light', 'dark']),
  zoom: z.number().check(z.gte(-4), z.lte(8)),
  wordWrap: z.boolean(),
  recent: z.array(filePath),
  /** How recent files were opened with a schema, so that they open so again. */
  recentData: z.optional(z.array(openRequest)),
  /** The plug-ins that the user has agreed to run, for each project. A project's own file has no say in it. */
  trusted: z.optional(z.array(z.object({ project: filePath, plugins: z.array(filePath) }))),
  breakpoints: z.optional(z.array(z.object({ file: z.string(), line: z.int() }))),
  /** How a test's expected errors are compared. */
  matchErrors: z.optional(z.enum(['text', 'kind'])),
  /** The panes' places, in the docking library's own form. */
  layout: z.optional(z.unknown()),
  session: z.optional(
    z.object({ project: z.optional(filePath), documents: z.array(openRequest), active: z.optional(filePath) }),
  ),
  bounds: z.optional(z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int(), maximized: z.boolean() })),
});
export type Settings = z.infer<typeof settingsShape>;

export interface StartUp {
  readonly settings: Settings;
  /** From the command line. */
  readonly files: readonly OpenRequest[];
  readonly version: string;
  /** Things that went wrong before there was a window to say so. */
  readonly notices: readonly string[];
}

const clipboardRole = z.enum(['cut', 'copy', 'paste']);
export type ClipboardRole = z.infer<typeof clipboardRole>;

/** An item without a label is a separator. */
export interface MenuItem {
  readonly id?: string;
  readonly label?: string;
  readonly keys?: string;
  readonly enabled?: boolean;
  readonly checked?: boolean;
  readonly role?: ClipboardRole;
  readonly items?: readonly MenuItem[];
}

const menuItems: z.ZodMiniType<readonly MenuItem[]> = z.array(
  z.object({
    id: z.optional(z.string()),
    label: z.optional(z.string()),
    keys: z.optional(z.string()),
    enabled: z.optional(z.boolean()),
    checked: z.optional(z.boolean()),
    role: z.optional(clipboardRole),
    items: z.optional(z.lazy(() => menuItems)),
  }),
);

const fileChoice = z.object({
  title: z.string(),
  defaultPath: z.optional(z.string()),
  filters: z.array(z.object({ name: z.string(), extensions: z.array(z.string()) })),
});
export type FileChoice = z.infer<typeof fileChoice>;

/** Answered by the main thread, at once or by the user. */
export const windowRequests = {
  'app.start': takes(nothing).gives<StartUp>(),
  /** Copies a bundled example to a writable folder, unless it is there, and gives its project file. */
  'app.example': takes(z.string().check(z.regex(/^[a-z0-9-]+$/))).gives<string>(),
  /** Where unsaved edits are kept, and whether those that are there are to be put back now. */
  'app.recovery': takes(nothing).gives<{ readonly folder: string; readonly restores: boolean }>(),
  'settings.change': takes(z.partial(settingsShape)).gives(),
  'menu.set': takes(menuItems).gives(),
  'menu.popUp': takes(z.object({ items: menuItems, x: z.int(), y: z.int() })).gives(),
  'choose.files': takes(z.extend(fileChoice, { many: z.boolean() })).gives<string[]>(),
  'choose.folder': takes(z.string()).gives<string | undefined>(),
  'choose.savePath': takes(fileChoice).gives<string | undefined>(),
  'window.clipboard': takes(clipboardRole).gives(),
  /** While there are unsaved changes, closing the window sends `closeRequested` in place of closing. */
  'window.setUnsaved': takes(z.boolean()).gives(),
  'window.close': takes(nothing).gives(),
  'window.showInFolder': takes(filePath).gives(),
};
