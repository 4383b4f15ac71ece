// The look of report.pdf and of the exhibit PDFs. All text arrives as string arguments, never as markup.
#let ink = rgb("#1b2430")
#let muted = rgb("#566170")
#let hairline = rgb("#c9ced6")
#let wash = rgb("#eef1f4")
#let accent = rgb("#b84a08")
#let alarm = rgb("#9a1c00")
#let alarm-wash = rgb("#ffe3d6")
#let sans-fonts = ("Source Sans 3", "New Computer Modern Math")
#let sans = text.with(font: sans-fonts, size: 10pt)

// Running text is narrower than exhibits, to keep lines readable.
#let wide(body) = block(above: 1.7em, below: 1.7em, pad(x: -0.6in, body))

#let paper(title: "", author: (), footer: "", margin: 1.35in, body) = {
  set document(title: title, author: author)
  set page(paper: "us-letter", margin: (x: margin, top: 0.75in, bottom: 0.85in), footer: pad(x: 0.75in - margin, sans(fill: muted, {
    grid(columns: (1fr, auto), column-gutter: 1em, footer, context counter(page).display())
  })))
  // With no fallback, the machine's own fonts are never used.
  set text(font: ("Source Serif 4", ..sans-fonts), fallback: false, size: 10.5pt, fill: ink, lang: "en")
  show math.equation: set text(font: sans-fonts.rev(), size: 1.04em)
  show raw: set text(font: ("KaTeX_Typewriter", ..sans-fonts), size: 1.2em)
  set par(leading: 0.68em, spacing: 1.15em)
  // A price stays on one line with its unit, as in $325/MW-day.
  show regex("\\$[0-9,.]*[MB]?/[A-Za-z]+(-[a-z]+)?"): box
  // Bold within bold must not ask for a weight that we lack, since Typst would take it from the machine.
  set strong(delta: 0)
  show strong: set text(weight: 600)
  set super(typographic: false, size: 0.7em, baseline: -0.35em)
  set sub(typographic: false, size: 0.7em, baseline: 0.15em)
  set footnote.entry(separator: line(length: 30%, stroke: 0.5pt + hairline), indent: 0pt, gap: 0.7em)
  show heading: set text(weight: 600, size: 10.5pt)
  show heading.where(level: 1): set text(size: 22pt)
  show heading.where(level: 2): set text(size: 14pt)
  show heading.where(level: 3): set text(size: 11.5pt)
  // Small print in a heading is a label, such as a finding's kind of evidence.
  show heading: it => { show <small>: words => box(sans(fill: muted, weight: 400, size: 11.5pt, words)); it }
  show heading: set block(above: 1.7em, below: 0.85em)
  body
}

#let mark(name) = [#metadata(none)#label(name)]
#let notice(fill: wash, body) = block(fill: fill, inset: 8pt, width: 100%, sans(body))

#let chapter(number, evidence, title, summary, remark, anchor, runs-on) = {
  if runs-on { place.flush() } else { pagebreak(weak: true) }
  block(above: 3.6em, below: 1.55em, width: 100%, breakable: false, sticky: true, {
    mark(anchor)
    block(below: 0pt, height: 10pt, sans(fill: accent, weight: 600, size: 11pt, number) + h(1fr) + sans(fill: muted, evidence))
    block(above: 6pt, below: 18pt, heading(level: 1, title))
    if summary != "" { par(text(size: 13pt, fill: muted, summary)) }
    if remark != "" { notice(remark) }
  })
}

// An exhibit that floats if floats.ts has listed its anchor. A float cannot break, so one taller than a page never does.
#let floatable(anchor, tallest: 9.4in, body) = {
  let in-text = { place.flush(); body }
  place([#metadata(anchor)<due>])
  if anchor not in json("/floats.json") { in-text } else {
    context if measure(body, width: 5.8in).height > tallest { in-text }
    else { place(top + left, float: true, clearance: 1.9em, body) }
  }
}

// The anchor of each such exhibit, and whether it stands on a later page than the one where it was due.
#let list-overflows() = context {
  let is-late(due) = query(label(due.value)).any(exhibit => exhibit.location().page() > due.location().page())
  [#metadata(query(<due>).map(due => (anchor: due.value, isLate: is-late(due))))<overflows>]
}

// Contents that would run over a page are set in two columns.
#let contents(body) = context {
  let title = heading(level: 1, "Contents")
  if measure(body, width: 5.8in).height < 8.6in { title + body }
  else { pad(x: -0.6in, title + v(0.8em) + columns(2, gutter: 0.35in, body)) }
}
#let part-entry(title) = block(above: 1.5em, below: 0pt, sticky: true, width: 100%, stroke: (top: 1pt + ink), inset: (top: 6pt),
  sans(fill: accent, weight: 600, size: 11pt, title))
#let entry(anchor, depth, words) = block(above: if depth == 1 { 0.95em } else { 0.52em }, below: 0pt, inset: (left: (depth - 1) * 1em),
  link(label(anchor), text(size: 10pt, weight: if depth == 1 { 600 } else { 400 }, {
    words
    box(width: 1fr, inset: (x: 0.3em), line(length: 100%, stroke: (paint: muted, thickness: 0.5pt, dash: "loosely-dotted")))
    context counter(page).at(label(anchor)).first()
  })))

#let small(body) = [#text(size: 0.85em, body)<small>]
#let flag(words) = sans(weight: 600, fill: alarm, words + " ")
#let failed(words, body) = highlight(fill: alarm-wash, flag(words) + body)
#let failed-blocks(words, body) = block(fill: alarm-wash, outset: 4pt, width: 100%, block(sticky: true, flag(words)) + body)
#let struck(body) = {
  show math.equation: it => context box(place(dy: -0.25em, line(length: measure(it).width, stroke: 0.5pt))) + it
  strike(body)
}
#let weblink(url, body) = link(url, underline(stroke: 0.4pt + muted, offset: 1.5pt, body))
#let note(number, body) = footnote(numbering: _ => number, { h(0.3em); body })
#let quotation(body) = block(stroke: (left: 2pt + hairline), inset: (left: 10pt, y: 2pt), width: 100%, body)
#let boxed(body) = block(fill: wash, inset: 8pt, width: 100%, {
  set text(font: sans-fonts, size: 10pt)
  set par(leading: 0.5em, spacing: 0.7em)
  body
})
#let listing(code) = block(fill: wash, inset: 7pt, width: 100%, text(size: 9pt, raw(code, block: true)))
#let rule() = line(length: 100%, stroke: 0.5pt + hairline)
#let numbered(number, body) = grid(columns: (1fr, 2.5em), align: (center + horizon, right + horizon), body, "(" + number + ")")

#let exhibit(anchor, name, title, caption, notes, long: false, note-size: 9pt, body) = block(breakable: long, width: 100%, above: 1.7em, below: 1.7em, {
  set text(font: sans-fonts, size: 10pt)
  set par(leading: 0.5em, spacing: 0.75em)
  block(sticky: true, breakable: false, width: 100%, stroke: (top: 1pt + ink), inset: (top: 7pt), {
    anchor
    text(size: 12pt, weight: 600, [#text(fill: accent, name) #h(0.4em) #title])
    parbreak()
    text(size: 10.5pt, caption)
  })
  body
  if notes != "" { parbreak(); text(fill: muted, size: note-size, notes) }
})

#let table-rule = table.hline.with(stroke: 0.6pt + ink)
#let data-table(size, columns, aligns, ..cells) = {
  set text(font: sans-fonts, size: size, number-width: "tabular")
  set par(leading: 0.45em, spacing: 0.75em)
  // Words stand off from numbers to their left. columns.ts leaves room for this.
  let gutter(x) = if 0 < x and x < aligns.len() and aligns.slice(x - 1, x + 1) == (right, left) { 0.9em } else { 0em }
  table(columns: columns, align: aligns, stroke: none, inset: (x, _) => (left: 3.5pt + gutter(x), right: 3.5pt, y: 0.38em), ..cells)
}

#let bold-text = text.with(weight: 600)
#let faint = text.with(fill: muted)
#let head(label, unit) = table.cell(align: bottom, [#bold-text(label)#if unit != "" [\ #faint(unit)]])
#let span(count, label) = table.cell(colspan: count, align: center + bottom, inset: (bottom: 0pt),
  if label != "" { block(width: 100%, stroke: (bottom: 0.5pt + hairline), inset: (bottom: 4pt), bold-text(label)) })
#let row-group(count, label) = table.header(level: 2, table.cell(colspan: count, align: left, inset: (top: 0.8em), bold-text(label)))
#let shaded = table.cell.with(fill: wash)
#let stub(label, remark) = par(hanging-indent: 0.7em, [#label #faint(remark)])

// An exhibit's notes go to the page of its details, which would otherwise stand there alone.
#let with-notes(notes, body) = block(above: 0pt, breakable: false, {
  v(-1em)
  block(below: 1.5em, par(leading: 0.45em, sans(fill: muted, size: 9pt, notes)))
  body
})

// The same facts run together, to keep an exhibit on one page.
#let brief-details(..cells) = block(breakable: false, sans(size: 9pt, par(leading: 0.5em,
  cells.pos().chunks(2).map(((name, value)) => [#name~#value]).join([#h(0.8em, weak: true) ]))))
#let details(..cells) = sans(grid(columns: (auto, 1fr), column-gutter: 1.2em, row-gutter: 0.7em, ..cells))
