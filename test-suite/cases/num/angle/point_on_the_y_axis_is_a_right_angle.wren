//@ rule: num.angle.special
var turns = Fn.new {|y, x| y.atan(x) / (2 * Num.pi) }
System.print([turns.call(5, 0), turns.call(5, -0)]) //> [0.25, 0.25]
System.print([turns.call(-5, 0), turns.call(-5, -0)]) //> [-0.25, -0.25]
