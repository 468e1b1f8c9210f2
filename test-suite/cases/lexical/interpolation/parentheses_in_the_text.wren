//@ rule: lexical.interpolation.parentheses
System.print("(%(1))") //> (1)
System.print(")%(2)(") //> )2(
System.print("((%(3) %(4)") //> ((3 4
