//@ rule: object.root.only-listed
Map.new({"k": 1}) //! runtime error: Map metaclass does not implement 'new(_)'.
