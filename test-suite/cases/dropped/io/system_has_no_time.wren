//@ rule: dropped.io.read-and-time
System.print(System.clock.type) //> Num
System.print(System.time) //! runtime error: System metaclass does not implement 'time'.
