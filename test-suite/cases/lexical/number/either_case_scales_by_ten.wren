//@ rule: lexical.number.exponent, lexical.number.capital-exponent
System.print(3e2) //> 300
System.print(3E2) //> 300
System.print(1.25e1 + 1) //> 13.5
