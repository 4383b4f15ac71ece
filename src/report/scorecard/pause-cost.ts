// The cost of a pause in a unit that a reader can picture. Every page's script loads this file, so it imports nothing.

/** The size of the data center for which the text gives that cost, in MW. */
export const EXAMPLE_SIZE = 100;

/** One $/MW-month, in $ million a year for that data center. */
export const YEARLY_PAUSE_COST = (12 * EXAMPLE_SIZE) / 1e6;
