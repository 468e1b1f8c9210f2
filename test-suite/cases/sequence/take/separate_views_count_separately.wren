//@ rule: sequence.take.elements
var source = 1..9
var cells = []
for (a in source.take(2)) {
  for (b in source.take(3)) cells.add(a * 10 + b)
}
System.print(cells) //> [11, 12, 13, 21, 22, 23]
