//@ rule: grammar.block.value-dropped
// The value of a single-expression block statement is dropped.
{
  var kept = "kept"
  { kept + "!" }
  {}
  var next = "next"
  System.print([kept, next]) //> [kept, next]
}
