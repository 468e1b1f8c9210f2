//@ rule: object.root.only-listed
List.new(3) //! runtime error: List metaclass does not implement 'new(_)'.
