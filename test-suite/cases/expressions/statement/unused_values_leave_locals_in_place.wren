//@ rule: grammar.statement.expression
{
  var before = "first"
  1 + 2
  before
  [before, 3]
  null || "x"
  false && "y"
  before ? 1 : 2
  var after = "second"
  System.print([before, after]) //> [first, second]
}
