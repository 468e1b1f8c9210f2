//@ rule: num.bitwise.not
System.print(~5) //> 4294967290
