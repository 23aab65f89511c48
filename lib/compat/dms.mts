// Node and bundlers disagree on the default export of CommonJS, so `import` gets its own entry.
import * as all from './dms.js';

export * from './dms.js';
export default all;
