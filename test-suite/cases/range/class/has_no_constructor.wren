//@ rule: object.root.only-listed
Range.new(1, 2) //! runtime error: Range metaclass does not implement 'new(_,_)'.
