//@ rule: range.class.creation
Range.new(1, 2) //! runtime error: Range metaclass does not implement 'new(_,_)'.
