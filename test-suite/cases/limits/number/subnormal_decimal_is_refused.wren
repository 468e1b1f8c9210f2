//@ rule: limits.number.refused
System.print(1e-310) //! compile error
