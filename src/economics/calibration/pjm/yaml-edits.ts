import { isAlias, isNode, isScalar, visit, type Document, type Node, type YAMLMap } from 'yaml';

/** Gives each alias its own copy, so that updating the first market cannot change what another market shares with it. */
export function expandAliases(document: Document): void {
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
export function replace(document: Document, map: YAMLMap, key: string, value: unknown): void {
  const node = document.createNode(value);
  const comments = commentsIn(map.get(key, true)).join('\n') || undefined;
  if (isScalar(node)) node.comment = comments;
  else node.commentBefore = comments;
  map.set(key, node);
}
