// Node and bundlers disagree on the default export of CommonJS, so `import` gets its own entry.
import * as all from './mgrs.js';

export * from './mgrs.js';
export default all;
