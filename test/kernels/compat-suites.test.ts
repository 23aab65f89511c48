// The test suites that geographiclib-geodesic and geographiclib-dms ship, unchanged, against us.
// They are here because their tolerances are tight enough to tell instruction sets apart.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { root } from '../support/shared';

const require = createRequire(import.meta.url);

describe.each(['geodesic', 'dms'])('geographiclib-%s', (name) => {
  const folder = join(root, 'node_modules', `geographiclib-${name}`, 'test');
  const modules = {
    assert: require('node:assert'),
    [`../geographiclib-${name}`]: require(`geographiclib-native/compat/${name}`),
  };
  const files = readdirSync(folder);
  it('ships tests', () => expect(files).not.toHaveLength(0));
  for (const file of files) {
    const filename = join(folder, file);
    const suite = compileFunction(readFileSync(filename, 'utf8'), ['require', 'describe', 'it'], {
      filename,
    });
    suite((id) => modules[id], describe, it);
  }
});
