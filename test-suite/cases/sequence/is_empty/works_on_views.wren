//@ rule: sequence.is-empty.result
var digits = 1..3
System.print([digits.skip(2).isEmpty, digits.skip(3).isEmpty]) //> [false, true]
System.print([digits.take(1).isEmpty, digits.take(0).isEmpty]) //> [false, true]
System.print([digits.where {|n| n > 2 }.isEmpty, digits.where {|n| n > 3 }.isEmpty]) //> [false, true]
