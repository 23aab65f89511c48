import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GravityModel } from 'geographiclib-native';
import { uniform } from './accuracy';
import { cli, scratchFolder } from './shared';

/** Random coefficients that fall off with degree as the Earth's do, by Kaula's rule. */
export function kaula(degree, seed = 1, order = degree) {
  const degrees = [];
  for (let m = 0; m <= order; m++) for (let n = m; n <= degree; n++) degrees.push(n);
  const draw = (list, offset) =>
    uniform(list.length, -1, 1, seed + offset).map(
      (x, i) => (x * 1e-5) / Math.max(list[i], 1) ** 2,
    );
  return { degree, order, C: draw(degrees, 0), S: draw(degrees.slice(degree + 1), 50) };
}

/** An ICGEM file of a made-up Earth. */
export function gfcText(degree, mass = 3.986004415e14) {
  const { C, S } = kaula(degree);
  const rows = [];
  for (let m = 0, i = 0; m <= degree; m++) {
    for (let n = m; n <= degree; n++, i++) {
      const c = n === 0 ? 1 : n === 2 && m === 0 ? -4.8416e-4 : C[i];
      rows.push(
        `gfc ${n} ${m} ${c.toExponential().replace('e', 'D')} ${m ? S[i - degree - 1] : 0}`,
      );
    }
  }
  return `modelname MadeUp\nearth_gravity_constant ${mass}\nradius 6378136.3\nmax_degree ${degree}\nend_of_head ===\n${rows.join('\n')}\n`;
}

export function madeUpEarth() {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'a.gfc'), gfcText(12, 3.98e14));
  cli(['models', 'import', join(folder, 'a.gfc'), '--data', folder]);
  return GravityModel.load(join(folder, 'gravity/madeup.egm'));
}
