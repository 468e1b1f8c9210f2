//@ rule: sequence.view.is-sequence
var range = 1..3
var rest = range.skip(0)
System.print(rest == range) //> false
System.print(rest == range.skip(0)) //> false
System.print(rest.skip(0) == rest) //> false
