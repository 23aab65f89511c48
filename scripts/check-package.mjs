// Installs the packed tarball in a path with a space, which builds it with binding.gyp, and uses it.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { main, run } from './run.mjs';

main(() => {
  const cwd = fs.mkdtempSync(join(tmpdir(), 'geographiclib package '));
  try {
    run('npm', ['pack', '--silent', '--pack-destination', cwd]);
    const [tarball] = fs.readdirSync(cwd);
    fs.writeFileSync(join(cwd, 'package.json'), '{}');
    run('npm', ['install', `./${tarball}`], { cwd, env: { ...process.env, JOBS: 'max' } });
    const script = "require('geographiclib-native').mgrs.forward(0, 0)";
    assert.equal(
      run(process.execPath, ['-p', script], { cwd, stdio: 'pipe' }),
      '31NAA6602100000\n',
    );
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
});
