//@ rule: lexical.number.capital-exponent
System.print(3E2) //> 300
