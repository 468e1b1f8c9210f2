//@ rule: bool.values.two
// There is no third instance.
Bool.new() //! runtime error: Bool metaclass does not implement 'new()'.
