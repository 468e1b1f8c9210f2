//@ rule: expressions.precedence.factor-over-term
System.print("<" + "-" * 3 + ">") //> <--->
System.print([1] + [0] * 2) //> [1, 0, 0]
