//@ rule: control.break.scopes
for (n in 1..2) {
  var early = n * 10
  if (n > 5) break
  var late = early + 1
  System.print([early, late])
}
//> [10, 11]
//> [20, 21]
