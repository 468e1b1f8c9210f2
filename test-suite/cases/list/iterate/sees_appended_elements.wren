//@ rule: list.iterate.live
var work = [1]
for (n in work) {
  if (n < 4) work.addAll([n * 2, n * 2 + 1])
}
System.print(work) //> [1, 2, 3, 4, 5, 6, 7]
