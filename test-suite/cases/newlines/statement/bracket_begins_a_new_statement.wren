//@ rule: newlines.statement.ends-when-complete
var flags = ["red", "blue"]
var chosen = flags
[1]
System.print(chosen) //> [red, blue]
