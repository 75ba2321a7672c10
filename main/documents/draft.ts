import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

const ANY_WRITE_PERMISSION = 0o222;

/** Leaves room for the rest of a draft's name, at four bytes a character. */
const LONGEST_STEM = 50;

/**
 * The next content of a file, written beside it and then put in its place in one step. The file keeps its permissions
 * and its owner, and stays behind the same symbolic links.
 */
export class Draft {
  readonly fd: number;
  private readonly target: string;
  private readonly path: string;
  private readonly replaced: fs.Stats | undefined;
  private isOpen = true;

  constructor(file: string) {
    this.replaced = fs.statSync(file, { throwIfNoEntry: false });
    this.target = targetOf(file);
    if (this.replaced && !this.replaced.isFile()) throw notAFile(this.replaced);
    // Renaming over a file needs no permission on the file itself, so its protection has to be honoured here.
    if (this.replaced && (this.replaced.mode & ANY_WRITE_PERMISSION) === 0) {
      throw new Error(`${basename(file)} is read-only`);
    }
    if (this.replaced) fs.accessSync(file, fs.constants.W_OK);
    const folder = dirname(this.target);
    fs.accessSync(folder, fs.constants.W_OK);
    removeAbandonedDrafts(file);
    this.path = join(folder, `${draftPrefixOf(this.target)}${process.pid}-${randomBytes(4).toString('hex')}.tmp`);
    // Until it has the file's owner and group, nobody else may read it.
    this.fd = fs.openSync(this.path, 'wx', this.replaced ? 0o600 : 0o666);
  }

  commit(): void {
    const { fd, replaced } = this;
    if (replaced) {
      ifPossible(() => fs.fchownSync(fd, -1, replaced.gid));
      ifPossible(() => fs.fchownSync(fd, replaced.uid, -1));
      ifPossible(() => fs.fchmodSync(fd, replaced.mode));
    }
    // A network drive may report that it is full only now.
    this.close();
    fs.renameSync(this.path, this.target);
  }

  /** Does nothing after `commit`. */
  discard(): void {
    ifPossible(() => this.close());
    fs.rmSync(this.path, { force: true });
  }

  private close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    fs.closeSync(this.fd);
  }
}

export function notAFile(stats: fs.Stats): Error {
  return new Error(stats.isDirectory() ? 'it is a folder' : 'it is not an ordinary file');
}

/** Only root may give a file away, and some file systems have no owners or modes. */
function ifPossible(action: () => void): void {
  try {
    action();
  } catch {
    // The content matters more.
  }
}

function targetOf(file: string): string {
  return fs.existsSync(file) ? fs.realpathSync(file) : endOfDanglingLink(file);
}

function draftPrefixOf(target: string): string {
  return `.${[...basename(target)].slice(0, LONGEST_STEM).join('')}.tagwright-`;
}

function endOfDanglingLink(path: string): string {
  const isLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? endOfDanglingLink(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path))) : path;
}

/** A process that is killed cannot remove its draft, so the next one that writes the file does. */
export function removeAbandonedDrafts(file: string): void {
  ifPossible(() => {
    const target = targetOf(file);
    const [folder, prefix] = [dirname(target), draftPrefixOf(target)];
    for (const name of fs.readdirSync(folder)) {
      const pid = name.startsWith(prefix) && /^(\d+)-[\da-f]{8}\.tmp$/.exec(name.slice(prefix.length))?.[1];
      if (pid && !isRunning(Number(pid))) fs.rmSync(join(folder, name));
    }
  });
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}
