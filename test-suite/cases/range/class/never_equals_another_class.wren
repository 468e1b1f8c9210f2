//@ rule: range.class.equality
var range = 1..1
System.print([1, [1], "1..1", null].count {|other| range == other || other == range }) //> 0
