//@ rule: newlines.list.skipped, grammar.expression.trailing-comma
var nested = [
  [
    1,
  ],

]
System.print(nested) //> [[1]]
