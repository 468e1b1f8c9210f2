//@ rule: lexical.reserved.words
System.print(1.type)
System.print(1.class) //! compile error
