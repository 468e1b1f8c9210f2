//@ rule: object.root.only-listed
Fn.new {}.arity() //! runtime error: Fn does not implement 'arity()'.
