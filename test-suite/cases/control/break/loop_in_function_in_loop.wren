//@ rule: control.break.innermost
for (outer in 1..9) {
  Fn.new {
    for (inner in 1..9) {
      System.write("%(outer)%(inner),")
      break
    }
  }.call()
  if (outer == 2) break
}
System.print() //> 11,21,
