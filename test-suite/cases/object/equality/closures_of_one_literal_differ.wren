//@ rule: object.equality.identity
var make = Fn.new { Fn.new { 1 } }
var first = make.call()
System.print([first == first, first == make.call()]) //> [true, false]
