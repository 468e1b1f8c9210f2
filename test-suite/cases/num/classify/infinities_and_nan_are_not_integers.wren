//@ rule: num.classify.non-finite
System.print((1 / 0).isInteger) //> false
System.print((-1 / 0).isInteger) //> false
System.print((0 / 0).isInteger) //> false
