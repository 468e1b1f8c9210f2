//@ rule: list.iterate.live
var list = ["a", "b"]
for (item in list) {
  if (list.count == 2) list.insert(0, "front")
  System.print(item)
}
//> a
//> a
//> b
