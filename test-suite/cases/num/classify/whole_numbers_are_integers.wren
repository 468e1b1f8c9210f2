//@ rule: num.classify.is-integer
System.print([8.isInteger, (-8).isInteger, 8.0.isInteger]) //> [true, true, true]
System.print([0.isInteger, (-0).isInteger]) //> [true, true]
System.print((2.5 * 2).isInteger) //> true
