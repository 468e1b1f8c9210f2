//@ rule: num.equality.by-value
System.print(2 == 2) //> true
System.print(2 == 3) //> false
System.print(3 == 2) //> false
