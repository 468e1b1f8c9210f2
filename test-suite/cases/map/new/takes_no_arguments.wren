//@ rule: map.new.empty
Map.new({"k": 1}) //! runtime error: Map metaclass does not implement 'new(_)'.
