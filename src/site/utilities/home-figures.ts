// A zone's numbers, as its page shows them.
import type { ZonedHome } from '../../economics/auction/homes.ts';
import { mention, type Manner, type Mention } from '../../exhibits/phrase.ts';
import type { Results } from '../../exhibits/results.ts';
import { markup, type Markup } from '../../support/markup.ts';
import { numberLink } from '../components/phrase-markup.ts';

/** Reads one zone's row of the tables on homes. A cell is named as `TABLE/COLUMN`. */
export class HomeFigures {
  private readonly results: Results;
  private readonly home: ZonedHome;
  private readonly omit: string[];

  constructor(results: Results, home: ZonedHome, omit: string[]) {
    this.results = results;
    this.home = home;
    this.omit = omit;
  }

  /** As its table prints it. NaN if there is no estimate. */
  at(cell: string): number {
    return this.results.at(this.address(cell));
  }

  /** The number, linked to its cell. */
  link(cell: string, manner: Manner = {}): Markup {
    return this.linked(mention(this.results, this.address(cell), { short: true, ...manner }));
  }

  /** Dollars and cents, which the script scales to a reader's own use. */
  scalable(cell: string, signed = false): Markup {
    const { value } = this.results.find(this.address(cell)).cell;
    const number = mention(this.results, this.address(cell), { round: false, short: true });
    const text = (signed && this.at(cell) > 0 ? '+' : '') + number.text;
    return markup`<span data-amount="${value}"${signed && markup` data-signed`}>${this.linked({ ...number, text })}</span>`;
  }

  /** The cells that end in -low and -high, or one of them if they print alike. */
  range(cell: string, show: (end: string) => Markup): Markup {
    const [low, high] = ['low', 'high'].map((end) => show(`${cell}-${end}`));
    const words = ({ source }: Markup): string => source.replace(/<[^>]*>/g, '');
    return words(low) === words(high) ? high : markup`${low} to ${high}`;
  }

  private address(cell: string): string {
    return cell.replace('/', `/${this.home.id}/`);
  }

  /** A table that the report leaves out has no page to link to. */
  private linked(number: Mention): Markup {
    return this.omit.includes(number.address.split('/')[0]) ? markup`${number.text}` : numberLink(number);
  }
}
