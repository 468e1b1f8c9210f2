//@ rule: lexical.number.no-other-forms
System.print(1000000 / 2)
System.print(1_000_000 / 2) //! compile error
