//@ rule: lexical.number.hex-capital-digits
System.print(0xABCDEF) //> 11259375
