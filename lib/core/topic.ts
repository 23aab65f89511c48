// Gives each operation of a native topic its three forms.
import type { Forms } from '../forms';
import { addon, type Model } from './addon';
import { runLater, runNow } from './drivers';
import { planJob } from './job';
import { Operation } from './operation';
import { scalarForm } from './scalar';

interface Entry {
  operation: Operation;
  scalarFor: ReturnType<typeof scalarForm>;
}

const topics = new Map<string, Entry[]>();

function entriesOf(topic: string): Entry[] {
  let entries = topics.get(topic);
  if (entries === undefined) {
    entries = addon.operations(topic).map((native) => {
      const operation = new Operation(native);
      return { operation, scalarFor: scalarForm(operation) };
    });
    topics.set(topic, entries);
  }
  return entries;
}

/** The functions need no `this`, so they can be passed around alone. */
export function bindTopic<Operations>(topic: string, model?: Model): Forms<Operations> {
  const forms: Record<string, unknown> = {};
  for (const { operation, scalarFor } of entriesOf(topic)) {
    forms[operation.name] = scalarFor(model);
    forms[`${operation.name}Batch`] = (columns: unknown, options = {}) =>
      runNow(planJob(operation, model, columns, options, false));
    forms[`${operation.name}Async`] = async (columns: unknown, options = {}) =>
      runLater(planJob(operation, model, columns, options, true));
  }
  return forms as Forms<Operations>;
}
