// A zone's numbers, as the tables on its page show them.
import { mention } from '../../exhibits/phrase.ts';
import type { Results } from '../../exhibits/results.ts';
import { markup, type Markup } from '../../support/markup.ts';
import { numberLink } from '../components/phrase-markup.ts';
import { scalable } from './scalable.ts';

/** Reads one zone's row of the tables of charges. A cell is named as `TABLE/COLUMN`. */
export class ZoneFigures {
  private readonly results: Results;
  private readonly omit: string[];

  /** `results` are those of a zone. */
  constructor(results: Results, omit: string[]) {
    this.results = results;
    this.omit = omit;
  }

  /** As its table prints it. NaN if the report has no such number. */
  at(cell: string): number {
    const [table, column] = cell.split('/');
    const exists = this.results.table(table)?.columns.some(({ id }) => id === column);
    return exists ? this.results.at(this.address(cell)) : NaN;
  }

  /** The amount, linked to its cell unless the report leaves that table out. A change has its plus sign. */
  amount(cell: string): Markup {
    const address = this.address(cell);
    const { unit, signed } = this.results.find(address).cell;
    // A home's amounts keep their cents. A business's are rounded as its sentence rounds them.
    const manner = { round: unit === '$/year', rough: unit === '$/year' && /-(low|high)$/.test(cell), short: true };
    const number = mention(this.results, address, manner);
    const text = (signed && this.at(cell) > 0 ? '+' : '') + number.text;
    const shown = this.omit.includes(cell.split('/')[0]) ? markup`${text}` : numberLink({ ...number, text });
    return scalable(this.results, number.address, shown, manner);
  }

  /** The cells that end in -low and -high, or one of them if they are the same. */
  range(cell: string): Markup {
    const [low, high] = [`${cell}-low`, `${cell}-high`];
    return this.at(low) === this.at(high) ? this.amount(high) : markup`${this.amount(low)} to ${this.amount(high)}`;
  }

  private address(cell: string): string {
    return cell.replace('/', '/@zone/');
  }
}
