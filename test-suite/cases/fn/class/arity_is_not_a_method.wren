//@ rule: fn.class.other-signatures
Fn.new {}.arity() //! runtime error: Fn does not implement 'arity()'.
