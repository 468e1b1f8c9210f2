//@ rule: sequence.reduce.seeded
var seed = ["kept"]
System.print([].reduce(seed) {|a, b| "called" } == seed) //> true
System.print([].reduce(null) {|a, b| "called" }) //> null
