// The one script of every page. Each page is complete without it.
// Astro gives it to a project's own pages too, where it does nothing, and to embedded exhibits.
import { AuctionModel } from './auction-model.ts';
import { enableCellKeys } from './cell-keys.ts';
import { enableCitedCell } from './cited-cell.ts';
import { enableCopying } from './copy.ts';
import { EditionNotice } from './edition-notice.ts';
import { ModelExplorer } from './explorer.ts';
import { LiveModel } from './live-model.ts';
import { OwnUse } from './own-use.ts';
import { PhaseMap } from './phase-map.ts';
import { enablePreviews } from './previews.ts';
import { enableProvenance } from './provenance-dialog.ts';
import { SiteSearch } from './site-search.ts';
import { ThemeSwitch } from './theme-switch.ts';

if (document.querySelector('[data-metadata] edition-notice')) customElements.define('edition-notice', EditionNotice);

if (document.querySelector('[data-metadata] .masthead')) {
  customElements.define('auction-model', AuctionModel);
  customElements.define('live-model', LiveModel);
  customElements.define('model-explorer', ModelExplorer);
  customElements.define('own-use', OwnUse);
  customElements.define('phase-map', PhaseMap);
  customElements.define('site-search', SiteSearch);
  customElements.define('theme-switch', ThemeSwitch);

  enableCellKeys();
  enableCitedCell();
  enableCopying();
  enablePreviews();
  enableProvenance();
}
