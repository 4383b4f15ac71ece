/** Puts `text` in the place of the characters from `start` up to `end`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** An edit that adds text and removes none. */
export function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/** An edited text, and the way back from an offset in it to one in the original. */
export interface Edited {
  text: string;
  originOf(offset: number): number;
}

/** Applies edits in the order of the text. One that starts within an earlier edit is dropped. */
export function applyEdits(original: string, edits: Edit[]): Edited {
  const ends = [{ edited: 0, original: 0 }];
  let [text, done] = ['', 0];
  for (const edit of edits.toSorted((one, other) => one.start - other.start)) {
    if (edit.start < done) continue;
    text += original.slice(done, edit.start) + edit.text;
    done = edit.end;
    ends.push({ edited: text.length, original: done });
  }
  function originOf(offset: number): number {
    const end = ends.findLast(({ edited }) => edited <= offset) ?? ends[0];
    return end.original + offset - end.edited;
  }
  return { text: text + original.slice(done), originOf };
}
