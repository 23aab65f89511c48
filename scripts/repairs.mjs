// Mends faults in older GeographicLib sources that cannot be avoided from outside. Each repair is
// made only where its text is found, so it leaves mended and newer sources alone.
import fs from 'node:fs';
import { join } from 'node:path';

/** @type {{ file: string, fault: string, mended: string, fixedIn?: number }[]} */
const repairs = [
  // On a very prolate ellipsoid, a meridian is taken for the shortest path beyond its conjugate point.
  ...['src/Geodesic.cpp', 'src/GeodesicExact.cpp'].map((file) => ({
    file,
    fault: 'if (sig12 < 1 || m12x >= 0)',
    mended: 'if (sig12 < tol2_ || m12x >= 0)',
  })),
  {
    // The Newton step of Math::tauf has the wrong slope on a prolate ellipsoid, so that every inverse
    // of the conformal latitude stops short: by micrometres for f = -1/250, and far more beyond.
    file: 'src/Math.cpp',
    fault: 'T e2m = 1 - sq(es),',
    mended: 'T e2m = 1 - es * fabs(es),',
  },
  {
    // Before 2.5.2, DMS::Decode writes past two arrays when a colon follows the seconds.
    file: 'src/DMS.cpp',
    fault: '            k = npiece;\n',
    mended: `            if ((k = npiece) >= 3) {
              errormsg = "Extra text following seconds in DMS string " + dmsa.substr(beg, end - beg);
              break;
            }\n`,
    fixedIn: 20502,
  },
];

/** @param {string} folder */
function versionNumber(folder) {
  const config = fs.readFileSync(join(folder, 'include/GeographicLib/Config.h'), 'utf8');
  const part = (/** @type {string} */ name) => Number(config.match(`VERSION_${name} +(\\d+)`)?.[1]);
  return 10000 * part('MAJOR') + 100 * part('MINOR') + part('PATCH');
}

/** @param {string} folder GeographicLib's sources. */
export function repairGeographicLib(folder) {
  for (const { file, fault, mended, fixedIn = Infinity } of repairs) {
    if (versionNumber(folder) >= fixedIn) continue;
    const text = fs.readFileSync(join(folder, file), 'utf8');
    if (text.includes(fault)) fs.writeFileSync(join(folder, file), text.replace(fault, mended));
  }
}
