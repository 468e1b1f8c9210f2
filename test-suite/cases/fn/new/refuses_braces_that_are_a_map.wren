//@ rule: fn.new.not-function
System.print(Fn.new() {}.arity) //> 0
Fn.new({}) //! runtime error: Argument must be a function.
