//@ rule: range.iterate.empty
for (n in [4, 0, -4, 0.5, 1 / 0]) {
  for (element in n...n) System.print("unreachable")
}
System.print((4...4).isEmpty) //> true
