//@ rule: newlines.arguments.skipped
var names = {1: "one"}
System.print(names[1

]) //> one
