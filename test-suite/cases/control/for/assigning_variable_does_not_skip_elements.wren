//@ rule: control.for.variable-assign
for (n in 1..3) {
  n = n + 10
  System.print(n)
}
//> 11
//> 12
//> 13
