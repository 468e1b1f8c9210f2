//@ rule: list.remove.first-match
for (gone in "abc") {
  var list = ["a", "b", "c"]
  var removed = list.remove(gone)
  System.print("%(removed) %(list)")
}
//> a [b, c]
//> b [a, c]
//> c [a, b]
