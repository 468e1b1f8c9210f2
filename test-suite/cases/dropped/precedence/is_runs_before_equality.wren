//@ rule: expressions.precedence.is-over-equality
// Under the old table both lines tested a Bool, and printed true.
System.print("a" == "a" is Bool) //> false
System.print(true != true is Bool) //> false
