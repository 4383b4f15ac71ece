import type { MdastNode } from 'satteri';
import { InputError, type Problem } from '../support/errors.ts';
import { cutAtHash } from '../support/yaml/cut-text.ts';
import { Field } from '../support/yaml/field.ts';
import type { Picture } from './document.ts';
import { parseMdx } from './parse.ts';
import { slipsIn } from './slips.ts';
import { childrenOf } from './syntax.ts';

/** One MDX file of the report. */
export interface Chapter {
  /** Relative to the report folder, as messages name it. */
  file: string;
  /** Its address below the base path; empty for the front page. */
  path: string;
  /** "Chapter 2" or "Appendix A"; empty for the front page. */
  label: string;
  title: string;
  summary: string;
  /** Set on a chapter that goes beyond Liu and Mays. */
  extension: boolean;
  /** What the report must have for this chapter to be in it. */
  needs?: string;
  /** The ids of what used to be in this chapter, each with the place where the front matter says so. */
  moved: { id: string; place: string }[];
  source: string;
  tree: MdastNode;
  /** What prints, but probably not as its author meant. */
  warnings: Problem[];
  /** Its pictures, by their addresses as written. */
  pictures: Record<string, Picture>;
  /** Why others could not be read. Proofreading lists these with its own findings. */
  pictureProblems: Problem[];
  /** The addresses that it links to and that the folder vouches for, such as files in public/. */
  vouched: string[];
  /** Set in an edition, whose text can no longer be corrected: what cannot print is then passed over. */
  frozen?: boolean;
}

/** What a chapter marked as an extension says of itself. */
export const EXTENSION_NOTICE =
  'This chapter is our own extension of the model. Its analyses are not in the paper by Liu and Mays.';

/** Reads an MDX file and its front matter. */
export function readChapter(source: string, file: string, path: string, label: string): Chapter {
  const tree = parseMdx(source, file);
  const [first] = childrenOf(tree);
  if (first?.type !== 'yaml') {
    const fix = 'Start the file with three lines: "---", "title: Its title", "---".';
    throw new InputError({ place: `${file}:1`, cause: 'The front matter is missing.', fix });
  }
  const root = Field.open(`\n${first.value}`, file);
  const { title, summary, extension, needs, moved } = root.block(['title', 'summary', 'extension', 'needs', 'moved']);
  const chapter = {
    file,
    path,
    label,
    title: title.text(),
    summary: summary.optionalText() ?? '',
    extension: extension.flag(),
    needs: needs.optionalText(),
    moved: moved.optionalList(200).map((item) => ({ id: item.text(), place: item.place })),
    source,
    tree,
    warnings: [...cutAtHash(`\n${first.value}`, file), ...slipsIn(tree, source, file)],
    pictures: {},
    pictureProblems: [],
    vouched: [],
  };
  root.finish();
  return chapter;
}

/** A chapter's address and label, from its folder, its file's name and its place in that folder. */
export function chapterPlace(
  folder: 'chapters' | 'appendices',
  name: string,
  index: number,
): { path: string; label: string } {
  const slug = /^(?:\d+-)?([a-z0-9][a-z0-9-]*)\.mdx?$/.exec(
    name.replace(/\.\w+$/, (ending) => ending.toLowerCase()),
  )?.[1];
  if (!slug) {
    const fix = 'Use a number, then lower-case words joined by hyphens, as in 04-mandate.mdx.';
    throw new InputError({ place: `content/${folder}/${name}`, cause: 'This name cannot be an address.', fix });
  }
  return {
    path: `${folder}/${slug}/`,
    label: chapterLabel(folder, index),
  };
}

/** "Chapter 2" or "Appendix B", from a place in a folder. */
export function chapterLabel(folder: string, index: number): string {
  return folder === 'chapters' ? `Chapter ${index + 1}` : `Appendix ${String.fromCharCode(65 + index)}`;
}
