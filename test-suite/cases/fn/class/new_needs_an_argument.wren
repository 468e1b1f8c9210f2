//@ rule: object.root.only-listed
Fn.new() //! runtime error: Fn metaclass does not implement 'new()'.
