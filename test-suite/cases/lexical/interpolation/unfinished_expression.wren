//@ rule: lexical.interpolation.one-expression
System.print("%(1 + 2)".count)
System.print("%(1 + )".count) //! compile error
