//@ rule: lexical.number.leading-zeros
System.print(017) //> 17
