//@ rule: lexical.reserved.method-names
System.print(1.type)
System.print(1.class) //! compile error
