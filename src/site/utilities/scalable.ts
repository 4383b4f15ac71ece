// The numbers of a zone's page that follow what a reader types.
import { builtInId } from '../../exhibits/displaced.ts';
import type { Manner } from '../../exhibits/phrase.ts';
import type { Results } from '../../exhibits/results.ts';
import type { Customer } from '../../prose/zone-components.ts';
import type { Unit } from '../../support/format.ts';
import { markup, type Markup } from '../../support/markup.ts';

const CHARGE_TABLES = /^(homes|homes-by-year|homes-by-proposal|business-charges|charges-ahead)$/;
const PAYERS: Partial<Record<Unit, Customer>> = { '$/month': 'home', '$/year': 'business' };

/**
 * A number's markup. If it is an amount that a customer in the page's zone pays, it is marked for the script, which
 * rounds it in the same `manner`.
 */
export function scalable(results: Results, address: string | undefined, shown: Markup, manner: Manner): Markup {
  const [table, row] = address?.split('/') ?? [];
  if (!address || row !== results.zone || !CHARGE_TABLES.test(builtInId(table))) return shown;
  const { value, unit } = results.find(address).cell;
  if (value === null || !PAYERS[unit]) return shown;
  const digits = manner.rough ? 'rough' : manner.round ? 'round' : 'all';
  return markup`<span class="amount" data-follows="${PAYERS[unit]}" data-amount="${String(Math.abs(value))}" data-unit="${unit}" data-digits="${digits}">${shown}</span>`;
}
