//@ rule: sequence.join.separator-type, sequence.join.separator-checked-late
var noisy = (1..5).map {|n| System.print(n) }
//> 1
//> 2
noisy.join(false) //! runtime error: Right operand must be a string.
