// Writes a file so that it is either wholly new or as it was.
import { realpathSync, statSync } from 'node:fs';
import { type FileHandle, open, rename } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { removingAfter } from './temporary';

export type Write = (bytes: Uint8Array | string) => Promise<void>;

/** Through any links, so that they stay links. */
export function destination(path: string): string {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ? realpathSync(path) : resolve(path);
}

/** Each write goes on while the next bytes are made. */
async function fill(write: Write, work: (write: Write) => Promise<void>): Promise<void> {
  let last = Promise.resolve();
  try {
    await work(async (bytes) => {
      await last;
      last = write(bytes);
      last.catch(() => {}); // It is awaited above or below.
    });
  } finally {
    await last;
  }
}

async function closingAfter(
  file: FileHandle,
  work: (write: Write) => Promise<void>,
): Promise<void> {
  try {
    await work((bytes) => file.writeFile(bytes));
  } finally {
    await file.close();
  }
}

/** With no path, or '-', writes to standard output. */
export async function writing(
  path: string | undefined,
  work: (write: Write) => Promise<void>,
): Promise<void> {
  if (path === undefined || path === '-') {
    process.stdout.on('error', () => {}); // The callback gets it too.
    return fill(
      (bytes) =>
        new Promise((done, fail) =>
          process.stdout.write(bytes, (error) => (error ? fail(error) : done())),
        ),
      work,
    );
  }
  const old = statSync(path, { throwIfNoEntry: false });
  // A device or a pipe cannot be replaced.
  if (old && !old.isFile())
    return closingAfter(await open(path, 'w'), (write) => fill(write, work));

  const target = destination(path);
  const draft = join(
    dirname(target),
    `.${basename(target).slice(0, 60)}.${Math.random().toString(36).slice(2)}.tmp`,
  );
  await removingAfter(draft, async () => {
    const file = await open(draft, 'wx', old?.mode).catch((error: Error) => {
      throw new Error(`cannot write ${path}: ${error.message.split(',')[0]}`);
    });
    await closingAfter(file, async (write) => {
      await fill(write, work);
      if (!old) return;
      await file.chmod(old.mode);
      await file.sync();
    });
    await rename(draft, target);
  });
}
