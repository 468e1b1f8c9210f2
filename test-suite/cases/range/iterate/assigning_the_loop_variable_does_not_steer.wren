//@ rule: control.for.variable-assign, range.iterate.ascending
for (n in 1..3) {
  n = n * 10
  System.print(n)
}
//> 10
//> 20
//> 30
