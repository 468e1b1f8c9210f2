//@ rule: lexical.number.hex
System.print(0xf * 2)
System.print(0xfG * 2) //! compile error
