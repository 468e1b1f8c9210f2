//@ rule: grammar.error.brackets
System.print(1, //! compile error