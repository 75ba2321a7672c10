const SEPARATOR = /[\\/]/;

export function baseName(path: string): string {
  return path.split(SEPARATOR).at(-1) ?? path;
}

/** With its final separator, so that a name can be appended. */
export function folderOf(path: string): string {
  return path.slice(0, path.length - baseName(path).length);
}

/** In lower case, without the dot. */
export function extensionOf(path: string): string {
  return /\.([^.]+)$/.exec(baseName(path))?.[1].toLowerCase() ?? '';
}

/** With forward slashes, where the path is inside the folder; otherwise the path as it is. */
export function relativeTo(folder: string, path: string): string {
  return path.startsWith(folder) ? path.slice(folder.length).split(SEPARATOR).join('/') : path;
}

/** A file's name, with as many of its folders as it takes to tell it from the others. */
export function distinctName(path: string, others: readonly string[]): string {
  const ending = (of: string, length: number): string => of.split(SEPARATOR).slice(-length).join('/');
  const longest = path.split(SEPARATOR).length;
  let length = 1;
  while (length < longest && others.some((other) => other !== path && ending(other, length) === ending(path, length))) {
    length++;
  }
  return ending(path, length);
}
