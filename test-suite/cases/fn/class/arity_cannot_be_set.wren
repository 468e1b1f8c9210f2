//@ rule: fn.class.other-signatures
Fn.new {|a| a }.arity = 0 //! runtime error: Fn does not implement 'arity=(_)'.
