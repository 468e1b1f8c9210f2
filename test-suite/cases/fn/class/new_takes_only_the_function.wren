//@ rule: object.root.only-listed
Fn.new("name") { 1 } //! runtime error: Fn metaclass does not implement 'new(_,_)'.
