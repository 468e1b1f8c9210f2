//@ rule: fn.new.not-function
Fn.new("System.print(1)") //! runtime error: Argument must be a function.
