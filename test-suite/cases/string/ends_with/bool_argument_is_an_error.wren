//@ rule: string.search.argument-type
var line = "moored=true"
System.print(line.endsWith(true.toString)) //> true
line.endsWith(true) //! runtime error: Argument must be a string.
