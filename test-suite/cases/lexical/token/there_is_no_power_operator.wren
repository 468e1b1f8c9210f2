//@ rule: lexical.token.punctuation
System.print(2.pow(3))
System.print(2 ** 3) //! compile error
