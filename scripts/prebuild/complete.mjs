// Stops a publish unless every target has a binary that the pinned toolchain made from these sources.
import { main } from '../run.mjs';
import { sourceDigest, stateOf, targets } from './targets.mjs';

main(() => {
  const sources = sourceDigest();
  const faults = targets
    .map((target) => `${target.name} is ${stateOf(target, sources)}`)
    .filter((line) => !line.endsWith(' is current'));
  if (faults.length > 0) {
    throw new Error(`Not ready to publish. Run "npm run prebuild".\n  ${faults.join('\n  ')}`);
  }
});
