// The former name, which test/helpers/printing.js still imports.
export { bookOf } from '../print/printed-report.ts';
