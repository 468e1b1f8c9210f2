//@ rule: list.remove.first-match
for (gone in "abc") {
  var list = ["a", "b", "c"]
  System.print("%(list.remove(gone)) %(list)")
}
//> a [b, c]
//> b [a, c]
//> c [a, b]
