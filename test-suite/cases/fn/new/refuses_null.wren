//@ rule: fn.new.not-function
Fn.new(null) //! runtime error: Argument must be a function.
