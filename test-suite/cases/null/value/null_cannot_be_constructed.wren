//@ rule: null.value.only-instance
// There is no second instance.
Null.new() //! runtime error: Null metaclass does not implement 'new()'.
