//@ rule: lexical.number.hex
System.print(0xF * 2)
System.print(0xFG * 2) //! compile error
