//@ rule: sequence.reduce.seeded
var pair = Fn.new {|a, b| [a, b] }
System.print([1].reduce(null, pair)) //> [null, 1]
System.print([1, 2].reduce(false, pair)) //> [[false, 1], 2]
