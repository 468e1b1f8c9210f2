//@ rule: system.class.static-only
System.clock() //! runtime error: System metaclass does not implement 'clock()'.
