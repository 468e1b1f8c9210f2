//@ rule: list.remove-at.result
for (index in -1..-3) {
  var list = ["a", "b", "c"]
  System.print(list.removeAt(index) + " " + list.join())
}
//> c ab
//> b ac
//> a bc
