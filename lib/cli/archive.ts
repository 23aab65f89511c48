// Takes the files of models out of a tar archive, plain or compressed with bzip2 or gzip.
import { createWriteStream } from 'node:fs';
import { join, posix } from 'node:path';
import { PassThrough } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Parser, type ReadEntry } from 'tar';
import { sniff } from '../etl/sniff';

const modelFile = /^\w[\w.-]*\.(pgm|(egm|wmm)(\.cof)?)$/;
const maxFileSize = 2 ** 32;

/** No path from the archive is used: only checked, plain names are written, and only in `folder`. */
export async function extractModels(archive: AsyncIterable<Buffer>, folder: string): Promise<void> {
  const [head, whole] = await sniff(archive, 3);
  const magic = head.toString('latin1', 0, 3);
  if (magic.startsWith('PK'))
    throw new Error(
      'this is a zip archive: use the .tar.bz2 one, or unzip it into the folder of models',
    );
  const writes: Promise<void>[] = [];
  const parser = new Parser({ strict: true });
  parser.on('entry', (entry: ReadEntry) => {
    const name = posix.basename(entry.path);
    if (
      /^\/|(^|[/\\])\.\.([/\\]|$)/.test(entry.path) ||
      !['File', 'OldFile', 'Directory'].includes(entry.type)
    ) {
      parser.abort(
        new Error(`the archive holds ${entry.path}, which is a link or leads outside its folder`),
      );
    } else if (entry.size > maxFileSize) {
      parser.abort(new Error(`${name} is over 4 GiB, which no model is`));
    } else if (entry.type === 'Directory' || !modelFile.test(name)) {
      entry.resume();
    } else {
      writes.push(
        pipeline(entry, createWriteStream(join(folder, name), { flags: 'wx' })).catch((error) =>
          parser.abort(error),
        ),
      );
    }
  });
  const decompress = magic === 'BZh' ? require('unbzip2-stream')() : new PassThrough();
  await pipeline(whole, decompress, parser as unknown as NodeJS.WritableStream);
  await Promise.all(writes);
}
