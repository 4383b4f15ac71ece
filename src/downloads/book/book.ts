// The former name, which test/helpers/printing.js still imports.
export { printedReportOf as bookOf } from '../print/printed-report.ts';
