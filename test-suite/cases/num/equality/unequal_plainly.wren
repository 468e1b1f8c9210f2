//@ rule: num.equality.by-value
System.print(2 != 2) //> false
System.print(2 != 3) //> true
System.print(3 != 2) //> true
