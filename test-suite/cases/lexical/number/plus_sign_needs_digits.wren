//@ rule: lexical.number.exponent-plus, lexical.number.exponent-digits
System.print([1e+1])
System.print([1e+]) //! compile error
