// small: use java-commands
// twin: sigma_0 [4 slash x]$, => sigma_0 [5 slash x]$,
#import "@preview/curryst:0.3.0": rule as step, proof-tree
#let conf(c, s) = $angle.l #c, #s angle.r$
#let Ev = $cal(E)$

let $sigma_0 = {x |-> 3}.Omega$

#proof-tree(step(
  label: smallcaps[com#sub[=]],
  $conf(#`x = x + 1;`, sigma_0) -->_"com" sigma_0 [4 slash x]$,
  $Ev [| x + 1 |] sigma_0 = 4$,
))

$ sigma_0(x) = 3 $
