//@ rule: system.class.static-only
System.new() //! runtime error: System metaclass does not implement 'new()'.
