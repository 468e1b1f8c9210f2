//@ rule: lexical.number.fraction
System.print(5.0)
System.print(5.) //! compile error
