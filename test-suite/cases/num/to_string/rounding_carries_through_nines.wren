//@ rule: num.to-string.digits
System.print([9.9999999999999, 9.99999999999999]) //> [9.9999999999999, 10]
System.print(-0.1999999999999999) //> -0.2
