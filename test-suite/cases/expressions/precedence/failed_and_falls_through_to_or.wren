//@ rule: expressions.precedence.and-over-or
System.print(null && 1 || "fallback") //> fallback
System.print(null && (1 || "fallback")) //> null
System.print(1 && false || 2 && 3) //> 3
