//@ rule: range.bounds.from-and-to
var range = 0.25..-1e100
System.print(range.from) //> 0.25
System.print(range.to == -1e100) //> true
