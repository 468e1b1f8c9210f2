//@ rule: grammar.block.value-dropped
{
  var n = 0
  while (n < 5000) { n = n + 1 }
  for (i in 1..5000) i * 2
  var after = "intact"
  System.print([n, after]) //> [5000, intact]
}
