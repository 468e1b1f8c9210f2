//@ rule: lexical.lines.counting
var rows = "a\nb\x0ac\u000ad"
System.print(rows.count) //> 7
Fiber.abort("Still in step.") //! runtime error: Still in step.
