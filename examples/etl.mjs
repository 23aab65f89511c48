// Adds an MGRS reference and the geoid's height to each row of a file, and writes gzipped JSON Lines.
// Usage: node examples/etl.mjs examples/places.csv places.jsonl.gz
import { createReadStream, createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { convert } from 'geographiclib-native/stream';

const [input, output] = process.argv.slice(2);
const converter = convert({
  to: 'mgrs',
  add: ['geoid'],
  outputFormat: 'jsonl',
  gzip: true,
  onError: 'skip',
  onBadRow: ({ line, message }) => console.error(`line ${line}: ${message}`),
});

await pipeline(createReadStream(input), converter, createWriteStream(output));
console.log(converter.summary);
