//@ rule: grammar.statement.expression
{
  var first = "a"
  1
  "text"
  null
  [first]
  first
  -2 + 3
  var second = "b"
  System.print(first + second) //> ab
}
