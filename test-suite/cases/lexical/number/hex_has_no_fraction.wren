//@ rule: lexical.number.hex
System.print(0x1 + 0.8)
System.print(0x1.8) //! compile error
