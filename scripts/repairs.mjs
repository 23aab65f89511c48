// Mends faults in older GeographicLib sources that cannot be avoided from outside. Each repair is
// made only where its text is found, so it leaves mended and newer sources alone.
import fs from 'node:fs';
import { join } from 'node:path';

const repairs = [
  {
    // The Newton step of Math::tauf has the wrong slope on a prolate ellipsoid, so that every inverse
    // of the conformal latitude stops short: by micrometres for f = -1/250, and far more beyond.
    file: 'src/Math.cpp',
    fault: 'T e2m = 1 - sq(es),',
    mended: 'T e2m = 1 - es * fabs(es),',
  },
];

/** @param {string} folder GeographicLib's sources. */
export function repairGeographicLib(folder) {
  for (const { file, fault, mended } of repairs) {
    const text = fs.readFileSync(join(folder, file), 'utf8');
    if (text.includes(fault)) fs.writeFileSync(join(folder, file), text.replace(fault, mended));
  }
}
