// Node and bundlers disagree on the default export of CommonJS, so `import` gets its own entry.
import * as all from './geodesic.js';

export * from './geodesic.js';
export default all;
