export { makeDownloads as default } from '../../downloads/downloads.ts';
