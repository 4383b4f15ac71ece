import { isAlias, isMap, isNode, isScalar, parseDocument, visit, type Document, type Node, type YAMLMap } from 'yaml';
import { withPlainSpaces } from '../../yaml/tree.ts';
import { marketKey, type Calibration } from '../calibration.ts';
import type { Parameters, Sourced } from './parameters.ts';

/** Gives each alias its own copy, so that updating the first market cannot change what another market shares with it. */
function expandAliases(document: Document): void {
  visit(document, {
    Alias: (_, alias) => {
      const copy = alias.resolve(document)?.clone() as Node;
      if (!isAlias(copy)) copy.anchor = undefined;
      return copy;
    },
  });
}

function commentsIn(node: unknown): string[] {
  const comments: string[] = [];
  if (isNode(node))
    visit(node, { Node: (_, { commentBefore, comment }) => void comments.push(commentBefore ?? '', comment ?? '') });
  return comments.filter(Boolean);
}

/** Replaces a key's value, and keeps the comments that were on it or inside it. */
function replace(document: Document, map: YAMLMap, key: string, value: unknown): void {
  const node = document.createNode(value);
  const comments = commentsIn(map.get(key, true)).join('\n') || undefined;
  if (isScalar(node)) node.comment = comments;
  else node.commentBefore = comments;
  map.set(key, node);
}

/** The text of a calibration with its first market brought up to date, and the keys that were updated. */
export function updateCalibration(
  text: string,
  calibration: Calibration,
  parameters: Parameters,
): { text: string; updated: string[] } {
  const { year, requirement, netCone, curve, poolFactor, referenceFactor } = parameters;
  const block = (written: string, { source }: Sourced): object => ({ value: written, source });
  const price = (own: Sourced): object => block(`${own.value.toFixed(2)} $/MW-day`, own);
  const [market] = calibration.markets;
  const updates: Record<string, unknown> = {
    requirement: block(`${Math.round(requirement.value)} MW`, requirement),
    net_cone: price(netCone),
    demand_curve: curve.map((point) => ({
      at: block(`${Number((100 * point.share.value).toFixed(4))}%`, point.share),
      price: price(point.price),
    })),
  };
  // A factor is updated only where the market states one, since it decides whether UCAP figures are accepted at all.
  for (const [name, factor] of Object.entries({
    pool_factor: poolFactor,
    reference_resource_factor: referenceFactor,
  })) {
    if (factor && marketKey(market, name) in calibration.inputs) updates[name] = block(`${factor.value}`, factor);
  }

  const document = parseDocument(withPlainSpaces(text), { schema: 'failsafe' });
  expandAliases(document);
  const map = document.getIn(['markets', market.key]);
  if (!isMap(map) || !isMap(document.contents))
    throw new TypeError('The calibration was read, so it has a first market.');
  for (const [key, value] of Object.entries(updates)) replace(document, map, key, value);
  // The old name would describe the old year.
  replace(
    document,
    document.contents,
    'name',
    `PJM ${year ? `${year} ` : ''}planning parameters, with other inputs carried over`,
  );
  return {
    text: document.toString({ lineWidth: 0 }),
    updated: Object.keys(updates).map((name) => marketKey(market, name)),
  };
}
