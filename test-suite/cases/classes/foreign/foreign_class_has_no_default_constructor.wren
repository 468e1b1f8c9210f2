//@ rule: classes.foreign.class, classes.constructor.no-default
foreign class Handle {}
Handle.new() //! runtime error: Handle metaclass does not implement 'new()'.
