//@ rule: list.class.size
var list = (0...16).toList
for (round in 1..50) {
  list.add("extra")
  list.removeAt(-1)
  list.add(list.removeAt(0))
}
System.print(list) //> [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 0, 1]
