//@ rule: range.iterate.large
for (n in 1..1 / 0) {
  if (n * n > 2000) {
    System.print(n) //> 45
    break
  }
}
for (element in (0...-1 / 0).take(3)) System.print(element)
//> 0
//> -1
//> -2
