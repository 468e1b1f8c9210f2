//@ rule: range.iterate.large
for (n in 1..1 / 0) {
  if (n * n > 2000) {
    System.print(n) //> 45
    break
  }
}
System.print((0...-1 / 0).take(3).toList) //> [0, -1, -2]
