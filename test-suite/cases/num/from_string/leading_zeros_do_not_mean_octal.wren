//@ rule: num.from-string.other-spellings
System.print(Num.fromString("010")) //> 10
System.print(Num.fromString("-089")) //> -89
System.print(Num.fromString("0" * 400 + "5")) //> 5
