//@ rule: list.iterate.live
var list = [1, 2, 3, 4]
for (n in list) {
  if (System.print(n) == 2) list.clear()
}
System.print("done")
//> 1
//> 2
//> done
