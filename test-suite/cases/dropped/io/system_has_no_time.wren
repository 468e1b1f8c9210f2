//@ rule: dropped.io.read-and-time, calls.missing.class-receiver
System.print(System.clock.type) //> Num
System.print(System.time) //! runtime error: System metaclass does not implement 'time'.
