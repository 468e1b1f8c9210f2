//@ rule: object.root.only-listed
Fn.new {|a| a }.arity = 0 //! runtime error: Fn does not implement 'arity=(_)'.
