// The look of a filing, on top of the report's. No text or note is set in less than 10 pt.
#import "/style.typ" as report
#import "/style.typ": alarm, bold-text, mark, notice, sans, sans-fonts

#let readable(body) = context text(size: calc.max(text.size, 10pt), body)
#let exhibit = report.exhibit.with(note-size: 10pt)
#let floatable = report.floatable.with(tallest: 9in)
#let small(body) = report.small(readable(body))

#let filing(title, draft-mark, footer, body) = {
  show: report.paper.with(title: title, footer: footer)
  // The command knows its own file by this.
  set document(keywords: "capacity-report")
  set page(margin: (x: 1.35in, y: 1in), header-ascent: 40%, header: pad(x: -0.6in, align(center, sans(fill: alarm, weight: 600, draft-mark))))
  set text(size: 12pt)
  show raw: readable
  show footnote.entry: set text(size: 10pt)
  show heading: set text(size: 12pt)
  show heading.where(level: 1): set text(size: 14pt)
  show heading.where(level: 1): set align(center)
  show heading.where(level: 2): set text(size: 13pt)
  show heading.where(level: 3): set text(size: 12pt, style: "italic")
  body
}

#let lines(items) = items.join(linebreak())

#let caption(forum, matter, dockets) = {
  if forum != () { block(width: 100%, below: 2em, align(center, bold-text(upper(lines(forum))))) }
  if matter + dockets != () { context {
    let sides = (lines(matter), lines(dockets))
    let width = (5.8in - 2 * 0.2in - measure[)].width) / 2
    let tallest = calc.max(..sides.map(side => measure(side, width: width).height))
    let pitch = measure[) \ )].height - measure[)].height
    let count = calc.max(3, calc.ceil(tallest / pitch))
    block(below: 2em, grid(columns: (width, auto, width), column-gutter: 0.2in, align: left + horizon,
      sides.first(), pdf.artifact(lines((")",) * count)), sides.last()))
  } }
}

#let section-title(anchor, name, title) = block(above: 2em, below: 1.4em, width: 100%, sticky: true, breakable: false, {
  mark(anchor)
  heading(level: 1, lines((name, title).filter(part => part not in ("", []))))
})

#let signature(signed, dated) = block(above: 2em, breakable: false, width: 100%, {
  pad(left: 2.6in, signed.split("").map(lines).join(v(2.2em)))
  if dated != "" { par("Dated: " + dated) }
})

// A list is as wide as an exhibit, so that most addresses take one line.
#let fine-print(body) = {
  set text(font: sans-fonts, size: 10pt)
  set par(leading: 0.5em, spacing: 1.2em)
  pad(x: -0.6in, body)
}
