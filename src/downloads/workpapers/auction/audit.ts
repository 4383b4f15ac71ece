import type { AuctionRun, Lab } from '../../../economics/study/lab.ts';
import { describeChanges } from '../../../economics/auction/describe.ts';
import { auctionOf } from '../../../economics/auction/large-load.ts';
import { zoneLabel } from '../../../economics/auction/zone-bills.ts';
import type { Origin, PostedAuction } from '../../../economics/calibration/zones/posted-auction.ts';
import { reclearCommand } from '../../../report/live/commands.ts';
import { unchanged } from '../column-sheet.ts';
import type { CurvesSheet } from '../curves-sheet.ts';
import { addClearing, type AuditedClearing, type Posted } from './clearing.ts';
import { AuctionSheets } from './sheets.ts';

/** Stands for the import limit of an area that has none, in MW. */
const UNLIMITED = 1e7;

/** The sheets that work an auction out from what was posted and from our prices. */
export class AuctionAudit {
  readonly sheets = new AuctionSheets();
  private readonly auctions = new Map<PostedAuction, Posted>();
  private readonly known = new Map<string, AuditedClearing>();
  private readonly lab: Lab;
  private readonly flags: string[];
  private readonly curves: CurvesSheet;

  /** `flags` select the report's inputs on the command line. */
  constructor(lab: Lab, flags: string[], curves: CurvesSheet) {
    this.lab = lab;
    this.flags = flags;
    this.curves = curves;
  }

  /** A run's cells. Its rows are written when it is first asked for. */
  of(run: AuctionRun): AuditedClearing {
    const key = JSON.stringify(run);
    if (!this.known.has(key)) this.known.set(key, this.write(run));
    return this.known.get(key) as AuditedClearing;
  }

  /** The cells of what was posted for an auction. Its rows are written when it is first asked for. */
  posted(auction: PostedAuction): Posted {
    if (!this.auctions.has(auction)) this.auctions.set(auction, this.list(auction));
    return this.auctions.get(auction) as Posted;
  }

  private write(run: AuctionRun): AuditedClearing {
    const auction = auctionOf(run.year ? this.lab.inYear(run.year) : this.lab);
    return addClearing(this.sheets, this.curves, this.posted(auction), {
      id: `A${this.known.size + 1}`,
      scenario: `${auction.year}: ${describeChanges(run.changes)}`,
      command: reclearCommand(run, this.flags),
      changes: run.changes,
    });
  }

  private list(auction: PostedAuction): Posted {
    const { year, areas, zones } = auction;
    const sourceOf = ({ source, note, secondHand }: Origin): string =>
      [auction.source, source, note, secondHand && 'Second-hand'].filter(Boolean).join('. ');
    const areaRows = areas.map((area) => {
      const { name, parent, requirement, cleared, price, addback = 0, responsiveDemand = 0 } = area;
      const importLimit = area.importLimit ?? (parent ? UNLIMITED : 0);
      const given = { requirement, importLimit, addback, responsiveDemand, cleared, price };
      return this.sheets.areas.add({
        year,
        name,
        parent,
        ...given,
        unchanged: unchanged(given),
        source: sourceOf(area),
      });
    });
    const zoneRows = zones.map((zone) => {
      const { area, peak, largeLoad = 0, netLoadPrice } = zone;
      const given = { peak, largeLoad, netLoadPrice };
      return this.sheets.zones.add({
        year,
        name: zoneLabel(zone),
        area,
        ...given,
        unchanged: unchanged(given),
        source: sourceOf(zone),
      });
    });
    return { auction, area: (area) => areaRows[areas.indexOf(area)], zone: (zone) => zoneRows[zones.indexOf(zone)] };
  }
}
