//@ rule: list.filled.result, list.class.size
for (size in [0, 1, 3]) {
  var list = List.filled(size, ".")
  list.add(">")
  list.insert(0, "<")
  System.print(list.join())
  while (!list.isEmpty) list.removeAt(0)
}
//> <>
//> <.>
//> <...>
