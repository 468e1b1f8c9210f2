//@ rule: fn.class.other-signatures
Fn.new("name") { 1 } //! runtime error: Fn metaclass does not implement 'new(_,_)'.
