//@ rule: sequence.callback.not-callable
var rolls = [6, 2, 6]
System.print(rolls.count {|roll| roll == 6 }) //> 2
rolls.count(6) //! runtime error: Num does not implement 'call(_)'.
