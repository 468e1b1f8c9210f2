//@ rule: expressions.precedence.and-over-or
System.print("kept" || 1 && "lost") //> kept
System.print(("kept" || 1) && "lost") //> lost
