//@ rule: lexical.number.leading-zeros
System.print(010 + 1) //> 11
System.print(089) //> 89
System.print(000) //> 0
System.print(00.50) //> 0.5
