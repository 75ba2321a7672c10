import { accessSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from './plugins';

/** What each kind of definition must have, with the `typeof` of each member. */
const MEMBERS: Readonly<Record<keyof Plugin, Readonly<Record<string, string>>>> = {
  layers: { namespace: 'string', name: 'string', decode: 'function', encode: 'function' },
  functions: { namespace: 'string', name: 'string', parameters: 'object', result: 'string', call: 'function' },
  encodings: { name: 'string', bitsPerCharacter: 'number', characters: 'string' },
};

/** Runs each file, an ES or CommonJS module, and returns their default exports. */
export function loadPlugins(files: readonly string[]): Promise<Plugin[]> {
  return Promise.all(files.map(loadPlugin));
}

async function loadPlugin(file: string): Promise<Plugin> {
  accessSync(file);
  try {
    if (statSync(file).isDirectory()) throw new Error('it is a folder.');
    const { default: exported } = await import(pathToFileURL(resolve(file)).href);
    // A module compiled to CommonJS has its default export one level down.
    return checkPlugin(exported?.default ?? exported);
  } catch (error) {
    throw new Error(`${file} cannot be used as a plug-in: ${error instanceof Error ? error.message : error}`);
  }
}

function checkPlugin(plugin: Record<string, unknown> | undefined): Plugin {
  const present = Object.entries(MEMBERS).filter(([kind]) => plugin?.[kind] !== undefined);
  if (!plugin || present.length === 0) throw new Error('its default export has no layers, functions or encodings.');
  for (const [kind, members] of present) {
    const definitions = plugin[kind];
    if (!Array.isArray(definitions)) throw new Error(`${kind} must be an array.`);
    for (const [index, definition] of definitions.entries()) {
      const wrong = Object.keys(members).find((member) => typeof definition?.[member] !== members[member]);
      if (wrong) throw new Error(`${kind}[${index}].${wrong} must be of type ${members[wrong]}.`);
    }
  }
  return plugin;
}
