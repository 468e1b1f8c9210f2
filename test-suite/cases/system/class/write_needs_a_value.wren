//@ rule: system.class.static-only
System.write() //! runtime error: System metaclass does not implement 'write()'.
