//@ rule: newlines.brackets.before-closing
var names = {1: "one"}
System.print(names[1

]) //> one
