//@ rule: lexical.interpolation.parentheses
System.print((("%((1))") + ("%(2)"))) //> 12
System.print((3)) //> 3
