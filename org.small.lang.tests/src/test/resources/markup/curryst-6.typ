// small: use exp
// twin: ev(5 * 2, 10) => ev(5 * 2, 11)
#import "@preview/curryst:0.6.0": rule, prooftree
#import "@preview/template:1.0.0": *
#set page(margin: (x: 2cm), numbering: "1")
#show heading: it => { set text(blue); [#it.body] }
#let to = $scripts(arrow.r)_"exp"$
#let ev(e, v) = $#e to #v$
#let num = rule.with(name: $(exp_n)$)
#let five = num(ev($5$, $5$))
#let boxed(body) = { if true { rect(body) } }

= Exercise 1
#align(center)[#prooftree(
  rule(
    name: [(exp\_\*)],
    five,
    num($2 ->_(exp) 2$), /* $5 times 2 = 7$ */
    $5 times 2 = 10$,
    $ev(5 * 2, 10)$,
  ),
  stroke: 1pt + red,
)]

= Exercise 2
#boxed[$ prooftree(rule(name: "exp_-", num(7 -> 7), num(4 -> 4), 7 gt.eq 4 quad 7 - 4 = 3, 7 - 4 -> 3)) $]

= Exercise 3
$ frac(()/(1 -> 1) (exp_n) quad frac(, 2 -> 2) (exp_n) quad 1 + 2 = 3, 1 + 2 -> 3) (exp_+) $
