//@ rule: grammar.block.empty
{
  var before = "kept"
  {}
  if (true) {} else {}
  for (n in 1..3) {
  }
  var after = "too"
  System.print(before + " " + after) //> kept too
}
