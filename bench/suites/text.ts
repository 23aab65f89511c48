import * as npmDms from 'geographiclib-dms';
import { coordinates, dms } from 'geographiclib-native';
import { points } from '../data';
import { againstReference, batch, type Data, eachRow, ratio, type Suite, through } from '../task';

/** The package's declarations leave these out. */
const { Decode, Encode, SECOND, LATITUDE } = npmDms as unknown as {
  Decode(text: string): { val: number };
  Encode(angle: number, trailing: number, digits: number, kind: number): string;
  SECOND: number;
  LATITUDE: number;
};

const angles = (): Data => ({ angle: points().lat });
const style = { kind: 'lat', style: 'geographiclib' } as const;
const toStrings = ({ angle }: Data) => dms.formatBatch({ angle }, style);
const ratios = [
  ratio('packed', 'C++', 5, 15),
  ratio('string[]', 'C++', 5, 15),
  ratio('scalar', 'geographiclib-dms', 1),
];

function eachText(read: (text: string) => number) {
  return eachRow((data) => {
    const { text } = toStrings(data);
    return (i) => read(text[i]);
  });
}

export const text: Suite = {
  tasks: [
    {
      name: 'dms.parse',
      data: angles,
      contenders: {
        packed: batch(dms.parseBatch, ({ angle }) =>
          dms.formatBatch({ angle }, { ...style, strings: 'packed' }),
        ),
        'string[]': batch(dms.parseBatch, toStrings),
        scalar: eachText((cell) => dms.parse(cell)),
        'C++': 'dms.parse',
        'geographiclib-dms': eachText((cell) => Decode(cell).val),
      },
      ratios,
    },
    {
      name: 'dms.format',
      data: angles,
      contenders: {
        packed: batch(dms.formatBatch, undefined, { ...style, strings: 'packed' }),
        'string[]': batch(dms.formatBatch, undefined, style),
        scalar: eachRow(
          ({ angle }) =>
            (i) =>
              dms.format(angle[i], style).charCodeAt(3),
        ),
        'C++': 'dms.format',
        'geographiclib-dms': eachRow(
          ({ angle }) =>
            (i) =>
              Encode(angle[i], SECOND, 2, LATITUDE).charCodeAt(3),
        ),
      },
      ratios,
    },
    // The reference engine is the general parser, with no short cut.
    ...['decimal', 'dms'].map((format) =>
      againstReference(
        `coordinates.parse, ${format}, packed`,
        [5, 12],
        () => points(-90, 90, 1, 30_000),
        coordinates.parseBatch,
        {},
        through(coordinates.formatBatch, { format, strings: 'packed' }),
      ),
    ),
  ],
};
