//@ rule: control.break.innermost
for (outer in 1..9) {
  Fn.new {
    for (inner in 1..9) {
      System.print("%(outer)%(inner)")
      break
    }
  }.call()
  if (outer == 2) break
}
//> 11
//> 21
