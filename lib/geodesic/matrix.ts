// The inverse problem from each point of one set to each point of another, as one batch.
import { type Columns, Job, makeSinks } from '../core/job';
import { converted } from '../core/number-sources';
import { type Form, readSettings } from '../core/request';
import type { Source } from '../core/slice';
import type { Topic } from '../core/topic';
import { copyPoints } from './points';

/** Each value `times` times over. */
function repeated(values: Float64Array, times: number): Source {
  return converted(values.length * times, [], (numbers, start) => {
    for (
      let at = -(start % times), row = Math.floor(start / times);
      at < numbers.length;
      at += times
    ) {
      numbers.fill(values[row++], Math.max(at, 0), at + times);
    }
  });
}

/** All the values, `times` times over. */
function tiled(values: Float64Array, times: number): Source {
  return converted(values.length * times, [], (numbers, start) => {
    for (let i = 0, k = start % values.length; i < numbers.length; i++) {
      numbers[i] = values[k];
      if (++k === values.length) k = 0;
    }
  });
}

export function planMatrix(
  topic: Topic,
  from: unknown,
  to: unknown,
  options: Columns,
  form: Form,
): Job {
  const starts = copyPoints('from', from);
  const ends = copyPoints('to', to);
  const settings = readSettings(options, [], form);
  const operation = topic.operation('inverse');
  const [height, width] = [starts.lat.length, ends.lat.length];
  const sources = [
    repeated(starts.lat, width),
    repeated(starts.lon, width),
    tiled(ends.lat, height),
    tiled(ends.lon, height),
  ];
  const sinks = makeSinks(
    operation.outputs,
    options.outputs ?? ['distance'],
    height * width,
    settings,
  );
  return new Job(operation, topic.model, settings, height * width, sources, sinks);
}
