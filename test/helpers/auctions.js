import { loadYears } from '../../src/folder/reading/years.ts';
import { CHECKOUT } from './folders.js';

/** The shipped years. */
export const { years } = loadYears(CHECKOUT);

/** Their auctions, by the year's id. */
export const AUCTIONS = Object.fromEntries(years.map(({ id, calibration }) => [id, calibration.auction]));
