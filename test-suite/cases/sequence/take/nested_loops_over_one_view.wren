//@ rule: sequence.take.independent-walks
// The inner loop must not use up the outer loop's count.
var view = (1..9).take(2)
var cells = []
for (a in view) {
  for (b in view) cells.add(a * 10 + b)
}
System.print(cells) //> [11, 12, 21, 22]
