//@ rule: num.class.binary64
// Counts the halvings until a step is lost when added to one.
var step = 1
var halvings = 0
while (1 + step != 1) {
  step = step / 2
  halvings = halvings + 1
}
System.print(halvings) //> 53
