//@ rule: list.iterate.live
var list = [1, 2, 3, 4, 5]
var seen = []
for (n in list) {
  if (seen.add(n) == 2) list.removeAt(0)
}
System.print(seen) //> [1, 2, 4, 5]
