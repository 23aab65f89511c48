import * as all from './mgrs.js';
export * from './mgrs.js';
export default all;
