//@ rule: grammar.block.value-dropped
{
  var first = 1
  { System.print("run") } //> run
  { first + 100 }
  var second = 2
  System.print([first, second]) //> [1, 2]
}
