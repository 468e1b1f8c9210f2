//@ rule: list.insert.position
for (index in 0..3) {
  var list = ["a", "b", "c"]
  list.insert(index, "*")
  System.print(list.join())
}
//> *abc
//> a*bc
//> ab*c
//> abc*
