//@ rule: list.iterate.live
var list = ["a", "b"]
for (item in list) {
  list[1] = "new"
  System.print(item)
}
//> a
//> new
