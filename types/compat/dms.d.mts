import * as all from './dms.js';
export * from './dms.js';
export default all;
