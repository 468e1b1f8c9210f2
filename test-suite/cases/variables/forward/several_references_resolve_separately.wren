//@ rule: variables.forward.capitalized
// They are declared in another order than the one they are first used in.
var list = Fn.new { [Zinc, Iron, Argon, Zinc] }
var Argon = 18
var Iron = 26
var Zinc = 30
System.print(list.call()) //> [30, 26, 18, 30]
