//@ rule: lexical.number.exponent-digits
System.print(2e1)
System.print(2e) //! compile error
