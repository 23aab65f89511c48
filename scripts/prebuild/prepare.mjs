// Readies prebuilds/ for packing: it drops binaries of older sources, and sees that this machine has
// one. Unless `npm run prebuild` made that, it is the development build, which cannot be published.
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { main, root } from '../run.mjs';
import { binaryOf, sourceDigest, stateOf, targets } from './targets.mjs';

function thisMachine() {
  const { platform, arch } = process;
  if (platform !== 'linux') return { platform, arch };
  const { header } = /** @type {{ header: object }} */ (process.report.getReport());
  return { platform, arch, libc: 'glibcVersionRuntime' in header ? 'glibc' : 'musl' };
}

main(() => {
  const sources = sourceDigest();
  const ours = join(root, binaryOf(thisMachine()));
  const current = targets.filter((target) => stateOf(target, sources) === 'current');
  const kept = current.map((target) => join(root, binaryOf(target)));
  for (const file of [ours, ...targets.map((target) => join(root, binaryOf(target)))]) {
    if (!kept.includes(file)) fs.rmSync(file, { force: true });
  }
  if (kept.includes(ours)) return;
  fs.mkdirSync(dirname(ours), { recursive: true });
  fs.copyFileSync(join(root, 'build/Release/geographiclib.node'), ours);
});
