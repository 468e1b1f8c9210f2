//@ rule: range.iterate.protocol
var side = 1..2
var cells = []
for (row in side) {
  for (column in side) cells.add("%(row)%(column)")
}
System.print(cells) //> [11, 12, 21, 22]
