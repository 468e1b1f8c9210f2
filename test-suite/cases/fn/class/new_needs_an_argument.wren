//@ rule: fn.class.other-signatures
Fn.new() //! runtime error: Fn metaclass does not implement 'new()'.
