//@ rule: num.classify.is-integer
System.print([8.5.isInteger, (-8.5).isInteger]) //> [false, false]
System.print(1.0000000000000002.isInteger) //> false
System.print(1e-300.isInteger) //> false
