// Writes Arrow IPC, as a stream or as a file.
import { outputBuffers } from '../../buffers';
import { defaultCrs, mentionsDefaultCrs } from '../../default-crs';
import type { Layout, Output, Writer } from '../../format';
import { type Codec, codecNames, loadCodec } from './codecs';
import { Encoder } from './encode';
import { RecordMaker } from './records';

async function chooseCodec({ options }: Layout): Promise<Codec | undefined> {
  const { compression = 'none' } = options;
  if (codecNames.includes(compression)) return loadCodec(codecNames.indexOf(compression));
  if (compression === 'none') return undefined;
  throw new TypeError(`Arrow is compressed with lz4 or zstd, not ${compression}`);
}

/**
 * In a stream, the geometry of GeoJSON stays its text, unless it was moved, an encoding is named, or
 * the text would lose its system.
 */
function keepGeometryAsText({ table, fields, replaced, options }: Layout): void {
  if (table.geometry === undefined || replaced || options.geometryEncoding) return;
  const { name, crs = defaultCrs } = fields[table.geometry];
  if (/json/.test(table.format) && mentionsDefaultCrs(crs))
    fields[table.geometry] = { name, type: 'text' };
}

function join(pieces: Uint8Array[]): Uint8Array[] {
  const bytes = outputBuffers.take(pieces.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return [bytes.subarray(0, at)];
}

export async function writeArrow(layout: Layout, asFile: boolean): Promise<Writer> {
  if (layout.options.geometryEncoding === 'parquet')
    throw new TypeError("Arrow's --geometry-encoding is wkb or native");
  const codec = await chooseCodec(layout);
  if (!asFile) keepGeometryAsText(layout);
  // A file has room for one dictionary a column, where the batches of a stream may each have their own.
  const dictionaries = !asFile || layout.table.format === 'feather';
  let opened: [RecordMaker, Encoder] | undefined;

  function open(first?: Output): [RecordMaker, Encoder] {
    if (opened) return opened;
    const maker = new RecordMaker(layout, { dictionaries }, first);
    opened = [maker, new Encoder(maker.schema, asFile, codec)];
    return opened;
  }

  return {
    write(output) {
      const [maker, encoder] = open(output);
      encoder.add(maker.make(output).arrays);
      return join(encoder.take());
    },
    end() {
      const [, encoder] = open();
      encoder.finish();
      return join(encoder.take());
    },
  };
}
