//@ rule: classes.foreign.class, classes.constructor.no-default, calls.missing.class-receiver
foreign class Handle {}
Handle.new() //! runtime error: Handle metaclass does not implement 'new()'.
