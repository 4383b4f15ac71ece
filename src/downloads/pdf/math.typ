// What formulas need beyond Typst's own math functions.
// style.typ has other uses for these two names.
#let (maccent, msans) = (math.accent, math.sans)
#let mnothing() = math.class("normal", box())
#let mspace(width) = h(width)
#let mbreak() = linebreak()
#let mrule(width, height) = box(width: width, height: height, fill: black)
#let mhidden(body) = hide(body)
#let mcolor(color, body) = text(fill: color, body)
#let mscale(size, body) = text(size: size, body)
#let mframe(sides, fill, body) = context {
  let formula = text(top-edge: "bounds", bottom-edge: "bounds", $#body$)
  let depth = measure(formula).height - measure(text(top-edge: "bounds", bottom-edge: "baseline", $#body$)).height
  box(stroke: sides.map(side => (side, 0.5pt)).to-dict(), fill: fill, inset: 0.25em, baseline: depth + 0.25em, formula)
}

// A set rule, so that the equations which `mframe` nests get the alt text too.
#let spoken(alt, formula) = { set math.equation(alt: alt); formula }

// On the page a wide formula scrolls. Here it shrinks.
#let fitted(formula) = layout(room => {
  let width = measure(formula).width
  align(center, if width <= room.width { formula } else { scale(room.width / width * 100%, reflow: true, box(width: width, formula)) })
})
