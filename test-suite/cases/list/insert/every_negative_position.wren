//@ rule: list.insert.negative-index
for (index in -1..-4) {
  var list = ["a", "b", "c"]
  list.insert(index, "*")
  System.print(list.join() + " " + list[index])
}
//> abc* *
//> ab*c *
//> a*bc *
//> *abc *
