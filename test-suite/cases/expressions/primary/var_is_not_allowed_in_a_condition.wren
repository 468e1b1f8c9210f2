//@ rule: grammar.statement.not-an-expression
var left = null
if (left = 3) System.print(left)
if (var right = 3) System.print(right) //! compile error
