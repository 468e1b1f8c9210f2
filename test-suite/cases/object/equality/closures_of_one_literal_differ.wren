//@ rule: object.equality.identity
var make = Fn.new {|n| Fn.new { n } }
var first = make.call(1)
System.print([first == first, first == make.call(1)]) //> [true, false]
