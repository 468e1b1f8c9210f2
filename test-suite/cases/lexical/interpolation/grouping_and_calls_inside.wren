//@ rule: lexical.interpolation.parentheses
System.print("%(((1 + 2)) * (3 + 4))!") //> 21!
System.print("%(2.pow(3).pow(2))!") //> 64!
