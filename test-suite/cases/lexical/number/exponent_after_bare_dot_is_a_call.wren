//@ rule: lexical.number.fraction
System.print(1.0e2) //> 100
System.print(1.e2) //! runtime error: Num does not implement 'e2'.
