//@ rule: dropped.io.read-and-time, calls.missing.class-receiver
System.write("name?\n") //> name?
System.read() //! runtime error: System metaclass does not implement 'read()'.
