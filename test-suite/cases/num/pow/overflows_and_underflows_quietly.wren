//@ rule: num.pow.result
System.print(10.pow(300)) //> 1e+300
System.print(10.pow(400)) //> infinity
System.print(10.pow(-400)) //> 0
