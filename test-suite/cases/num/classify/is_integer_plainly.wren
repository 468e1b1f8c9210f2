//@ rule: num.classify.is-integer
System.print(3.isInteger) //> true
System.print(3.5.isInteger) //> false
