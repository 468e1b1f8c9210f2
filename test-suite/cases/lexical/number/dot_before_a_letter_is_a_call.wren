//@ rule: lexical.number.fraction
System.print(9.sqrt) //> 3
System.print(2.75.floor) //> 2
System.print(0.toString + "!") //> 0!
