//@ rule: system.class.static-only
System.printAll() //! runtime error: System metaclass does not implement 'printAll()'.
