//@ rule: list.subscript.bounds
List.new()[-1] //! runtime error: Subscript out of bounds.
