import { labelPrefix, sideText, summarize } from '../publication/changes/comparison-wording.ts';
import type { HeadlineMove } from '../publication/changes/headlines.ts';
import type { ListedEdition } from '../publication/changes/history.ts';
import { creator } from '../publication/citations/metadata.ts';
import type { Publication } from '../publication/publication.ts';
import { markup, type Markup } from '../support/markup.ts';

const timestamp = (date: string): string => `${date}T00:00:00Z`;

function headlineItem(move: HeadlineMove): Markup {
  const { before, after, isMoved } = move;
  const earlier = isMoved && before && `; it was ${sideText(before, after)}`;
  return markup`<li>${labelPrefix(move)}<b>${sideText(after, before)}</b>${earlier}</li>`;
}

/** An edition's note, what changed, and its headline numbers, as HTML. */
function contentOf({ note, changes, headlines, fingerprint }: ListedEdition, earlier?: ListedEdition): Markup {
  const summary = changes ? summarize(changes.parts, fingerprint !== earlier?.fingerprint) : 'The first edition.';
  const numbers = [...Map.groupBy(headlines, ({ context }) => context)].map(
    ([context, moves]) => markup`<p>${context}</p><ul>${moves.map(headlineItem)}</ul>`,
  );
  return markup`${note && markup`<p>${note}</p>`}<p>${summary}</p>${numbers}`;
}

/** The editions as an Atom feed, the latest first. Ids are the addresses at release, so they outlast a move of the site. */
export function feedOf({
  editions,
  metadata,
  home,
  frozen,
}: Pick<Publication, 'editions' | 'metadata' | 'home' | 'frozen'>): string {
  const site = (frozen ? undefined : home) ?? editions.at(-1)?.url;
  const entries = editions.map((edition, i) => {
    const { id, date, note, url } = edition;
    return markup`<entry>
<id>${url}editions/${id}/</id>
<title>Edition ${id}${note && `: ${note}`}</title>
<updated>${timestamp(date)}</updated>
<link href="${site}editions/${id}/${i > 0 && 'changes/'}"/>
<content type="html">${contentOf(edition, editions[i - 1]).source}</content>
</entry>
`;
  });
  const firstSite = editions[0]?.url ?? site;
  const updated =
    editions
      .map(({ date }) => date)
      .sort()
      .at(-1) ?? metadata.date;
  const feed = markup`<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="en">
<id>${firstSite ? `${firstSite}editions/` : `urn:capacity-report:${metadata.fingerprint}`}</id>
<title>${metadata.title}</title>
<author><name>${creator(metadata)}</name></author>
<updated>${timestamp(updated)}</updated>
${site && markup`<link rel="self" href="${site}editions/feed.xml"/>\n<link href="${site}editions/"/>\n`}${entries.toReversed()}</feed>
`;
  // XML has no way to write a control character, which a pasted note may hold.
  return feed.source.replace(/(?![\t\n])\p{Cc}/gu, ' ');
}
