// The look of report.pdf and of the exhibit PDFs. All text arrives as string arguments, never as markup.
#let ink = rgb("#1b2430")
#let muted = rgb("#566170")
#let hairline = rgb("#c9ced6")
#let wash = rgb("#eef1f4")
#let accent = rgb("#b84a08")
#let sans = text.with(font: "Source Sans 3", size: 10pt)
#let inset = 0.6in

#let paper(title: "", author: "", footer: "", body) = {
  set document(title: title, author: author)
  set page(paper: "us-letter", margin: (x: 0.75in, top: 0.75in, bottom: 0.85in), footer: context sans(fill: muted, {
    grid(columns: (1fr, auto), column-gutter: 1em, footer, counter(page).display())
  }))
  set text(font: "Source Serif 4", size: 10.5pt, fill: ink, lang: "en")
  set par(leading: 0.68em, spacing: 1.15em)
  set strong(delta: 200)
  // A line must not break between a minus sign and its dollar.
  show regex("−\\$[0-9,.]*[0-9]"): box
  show heading: set text(weight: 600)
  show heading.where(level: 1): set text(size: 22pt)
  show heading.where(level: 2): set text(size: 14pt)
  show heading: set block(above: 1.7em, below: 0.85em)
  show outline.entry.where(level: 1): it => {
    let name = it.element.supplement
    link(it.element.location(), it.indented(none, if name == [] or name.text == "" { it.inner() } else [#name. #it.inner()]))
  }
  show outline.entry.where(level: 1): set block(above: 0.95em)
  show outline.entry.where(level: 1): set text(weight: 600)
  body
}

// Running text is narrower than exhibits, to keep lines readable.
#let prose(sticky: false, above: 1.15em, body) = block(width: 100%, inset: (x: inset), sticky: sticky, above: above, body)

#let chapter(eyebrow, title, summary, notice, anchor) = {
  pagebreak(weak: true)
  prose({
    sans(fill: accent, weight: 600, size: 11pt, eyebrow)
    v(-2.6em)
    [#heading(level: 1, supplement: eyebrow, title)#label(anchor)]
    if summary != "" { text(size: 13pt, fill: muted, summary) }
    if notice != "" { block(fill: wash, inset: 8pt, width: 100%, sans(notice)) }
    v(0.4em)
  })
}

#let failed(body) = highlight(fill: rgb("#ffe3d6"), [#sans(weight: 600, fill: rgb("#9a1c00"))[No longer holds:] #body])

#let numbered(number, anchor, body) = prose([#grid(columns: (1fr, 2.5em), align: (center + horizon, right + horizon), body, "(" + number + ")")#label(anchor)])

#let exhibit(name, title, caption, notes, long: false, body) = block(breakable: long, width: 100%, above: 1.7em, below: 1.7em, {
  set text(font: "Source Sans 3", size: 10pt)
  set par(leading: 0.5em, spacing: 0.75em)
  block(sticky: true, width: 100%, stroke: (top: 1pt + ink), inset: (top: 7pt), {
    text(size: 12pt, weight: 600, [#text(fill: accent, name) #h(0.4em) #title])
    parbreak()
    text(size: 10.5pt, caption)
  })
  body
  parbreak()
  text(fill: muted, notes)
})

#let data(columns, aligns, ..cells) = {
  set text(number-width: "tabular")
  table(columns: columns, align: aligns, stroke: none, inset: (x: 3.5pt, y: 3.8pt), ..cells, table.hline(stroke: 0.6pt + ink))
}

#let head(label, unit) = [#text(weight: 600, label)#if unit != "" [\ #box(text(fill: muted, unit))]]
#let span(count, label) = table.cell(colspan: count, align: center + bottom, inset: (x: 3.5pt, top: 3.8pt, bottom: 0pt),
  if label != "" { block(width: 100%, stroke: (bottom: 0.5pt + hairline), inset: (bottom: 4pt), text(weight: 600, label)) })
#let band(count, label) = table.header(level: 2, table.cell(colspan: count, align: left, inset: (x: 3.5pt, top: 8pt, bottom: 3.8pt), text(weight: 600, label)))
#let shaded = table.cell.with(fill: wash)
#let stub(label, remark) = [#label#if remark != "" [#h(0.4em, weak: true) #box(text(fill: muted, remark))]]

#let particulars(..rows) = sans(grid(columns: (auto, 1fr), column-gutter: 1.2em, row-gutter: 0.7em,
  ..rows.pos().map(((name, value)) => (text(weight: 600, name), value)).flatten()))
