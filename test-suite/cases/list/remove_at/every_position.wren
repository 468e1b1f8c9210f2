//@ rule: list.remove-at.result
for (index in 0..2) {
  var list = ["a", "b", "c"]
  System.print(list.removeAt(index) + " " + list.join())
}
//> a bc
//> b ac
//> c ab
