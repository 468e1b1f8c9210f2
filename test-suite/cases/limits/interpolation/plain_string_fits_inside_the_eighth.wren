//@ rule: limits.interpolation.accepted
// An escaped percent sign opens nothing.
var text = "%("%("%("%("%("%("%("%("50\%")")")")")")")")"
System.print(text) //> 50%
