//@ rule: lexical.token.longest-match
System.print(1 == 1)
System.print(1 = = 1) //! compile error
