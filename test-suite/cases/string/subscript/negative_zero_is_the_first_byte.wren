//@ rule: string.subscript.negative
// -0 is not below zero, so the length is not added.
var back = 0
System.print("skiff"[-back]) //> s
