import { closest } from 'fastest-levenshtein';
import { proposalYear } from '../economics/study/proposal-year.ts';
import { proposalsOf } from '../economics/study/proposal.ts';
import { namedStress, type Study } from '../economics/study/study.ts';
import { namedYearsAhead } from '../economics/study/years-ahead.ts';
import { namedYears, type Year } from '../economics/study/years.ts';
import { BadValue, quoted, suggest } from '../support/errors.ts';
import { asPrinted } from '../support/format.ts';
import type { Calibration } from '../economics/calibration/calibration.ts';
import { ready, type Deferred } from './deferred.ts';
import { displacedId } from './displaced.ts';
import { numericCells, type Cell, type Table } from './table.ts';

/** The tables, looked up by address. A lookup reads only the tables that it names, so the others need not be computed. */
export class Results {
  readonly calibration: Calibration;
  readonly study: Study;
  readonly years: readonly Year[];
  /** The markets' names. */
  readonly a: string;
  readonly b: string;
  /** What `@severe` and the like stand for in an address. */
  readonly aliases: Record<string, number>;
  /** What `@zone` stands for, on a zone's page. */
  readonly zone?: string;
  private readonly reader: 'author' | 'package' = 'author';
  private readonly deferred: Deferred<Table>[];
  private readonly namedYears: Record<string, Year>;
  private readonly cells = new Map<string, Map<string, Cell>>();

  constructor(
    calibration: Calibration,
    study: Study,
    tables: (Table | Deferred<Table>)[],
    years: readonly Year[] = [],
  ) {
    this.years = years;
    const proposals = proposalsOf({ study }).length > 0 && proposalYear({ study, years });
    this.namedYears = { ...namedYears(years), ...(proposals && { proposals }) };
    this.calibration = calibration;
    this.study = study;
    this.deferred = tables.map((table) => ('compute' in table ? table : ready(table)));
    [this.a, this.b] = calibration.markets.map(({ name }) => name);
    this.aliases = {
      ...namedStress(study),
      benchmark: study.benchmarkKappa,
      calibrated: Math.round(calibration.inputs.data_center_value.value),
      growth: Math.round(study.loadGrowth[study.loadGrowth.length - 1]),
      deepest: Math.min(study.benchmarkKappa, ...study.kappaSweep),
    };
  }

  /** The same results as the page of one zone reads them. */
  forZone(zone: string): Results {
    return Object.assign(Object.create(this), { zone });
  }

  /** The same results as the author's words or the package's read them. Where both have a table of an id, each gets its own. */
  readBy(reader: 'author' | 'package'): Results {
    return Object.assign(Object.create(this), { reader });
  }

  /** Every table. This computes them all, so ask for one with `table` where that will do. */
  get tables(): Table[] {
    return this.deferred.map((table) => table.compute());
  }

  /** The table with an id, if there is one. */
  table(id: string): Table | undefined {
    const meant = this.tableMeantBy(id);
    return this.deferred.find((table) => table.id === meant)?.compute();
  }

  /** The cell at `TABLE/ROW/COLUMN`, with its address spelled out. Throws `BadValue` if there is none. */
  find(written: string): { address: string; cell: Cell } {
    const address = this.spellOut(written);
    const [id] = address.split('/');
    const cell = this.cellsOf(id).get(address);
    if (cell) return { address, cell };
    const ids = this.deferred.map((table) => table.id);
    const near = [
      ...this.cellsOf(ids.length > 0 ? this.tableMeantBy(closest(id.slice(0, 100).toLowerCase(), ids)) : id).keys(),
    ];
    throw new BadValue(`There is no result ${quoted(address)}.`, suggest(address, near));
  }

  /** The addresses that match a pattern, in which `*` stands for any part of an id. */
  matching(pattern: string): string[] {
    const escaped = this.spellOut(pattern).replace(/[^\w/*-]/g, '\\$&');
    const [table, whole] = [escaped.split('/')[0], escaped].map(
      (part) => new RegExp(`^${part.replaceAll('*', '[^/]*')}$`),
    );
    const addresses = this.deferred
      .flatMap(({ id }) => (table.test(id) ? [...this.cellsOf(id).keys()] : []))
      .filter((address) => whole.test(address));
    return addresses.length > 0 ? addresses : [this.find(pattern).address];
  }

  /** A number as it is printed. One that does not exist is NaN, so that every comparison with it is false. */
  at(address: string): number {
    const { cell } = this.find(address);
    return cell.value === null ? NaN : asPrinted(cell.value, cell);
  }

  /** The numbers that match a pattern, as printed, in the order of the table. */
  all(pattern: string): number[] {
    return this.matching(pattern).map((address) => this.at(address));
  }

  /** The value that an alias such as `severe` stands for. */
  alias(name: string): number {
    if (Object.hasOwn(this.aliases, name)) return this.aliases[name];
    throw new BadValue(`There is no setting ${quoted(name)}.`, suggest(name, Object.keys(this.aliases)));
  }

  /** The year that an alias such as `latest` stands for, or the one with that id. */
  year(name: string): Year {
    const year = Object.hasOwn(this.namedYears, name)
      ? this.namedYears[name]
      : this.years.find(({ id }) => id === name);
    if (year) return year;
    const known = [...Object.keys(this.namedYears), ...this.years.map(({ id }) => id)];
    const fix =
      known.length > 0
        ? suggest(name, known)
        : 'Put a calibration in content/years, or this text in <Only with="years">.';
    throw new BadValue(`There is no year ${quoted(name)}.`, fix);
  }

  /** The id of the first proposal that the scorecard marks as leading. */
  private leader(): string {
    const ours = this.readBy('package');
    const ids = ours.table('scorecard') ? proposalsOf(this).map(({ id }) => id) : [];
    if (ids.length === 0)
      throw new BadValue('There is no scorecard, and so no @leader.', 'Put this text in <Only with="scorecard">.');
    return ids.find((id) => ours.at(`scorecard/${id}/leads`) === 1) ?? ids[0];
  }

  private ownZone(): string {
    if (this.zone) return this.zone;
    throw new BadValue('@zone stands for a zone only in content/utility.mdx.', 'Name one, as in homes/dom/charge.');
  }

  /** The id of a year of the outlook. It is no `Year`, and so cannot be taken for a result. */
  private yearAhead(name: string): string {
    const year = namedYearsAhead(this)[name];
    if (year) return year.id;
    throw new BadValue(`There is no outlook, and so no @${name}.`, 'Put this text in <Only with="outlook">.');
  }

  private tableMeantBy(id: string): string {
    const has = (own: string): boolean => this.deferred.some((table) => table.id === own);
    return has(displacedId(id)) && (this.reader === 'package' || !has(id)) ? displacedId(id) : id;
  }

  private cellsOf(id: string): Map<string, Cell> {
    let cells = this.cells.get(id);
    if (cells) return cells;
    const numbers = this.deferred.flatMap((table) => (table.id === id ? numericCells(table.compute()) : []));
    this.cells.set(id, (cells = new Map(numbers.map(({ address, cell }) => [address, cell]))));
    return cells;
  }

  /** An address with the value of each alias in its place. */
  spellOut(address: string): string {
    const meant = address.replace(/^[^/]*/, (id) => this.tableMeantBy(id));
    return meant.replace(/@([a-z]+)/g, (_, name) => {
      if (name === 'leader') return this.leader();
      if (name === 'next' || name === 'ahead') return this.yearAhead(name);
      if (name === 'zone') return this.ownZone();
      return Object.hasOwn(this.namedYears, name) ? this.namedYears[name].id : String(this.alias(name));
    });
  }
}
