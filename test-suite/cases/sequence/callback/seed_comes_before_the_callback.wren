//@ rule: sequence.callback.not-callable, sequence.reduce.seeded
var add = Fn.new {|a, b| a + b }
System.print([4].reduce(1, add)) //> 5
[4].reduce(add, 1) //! runtime error: Num does not implement 'call(_,_)'.
