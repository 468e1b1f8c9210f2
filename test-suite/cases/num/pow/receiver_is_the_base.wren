//@ rule: num.pow.result
System.print([2.pow(5), 5.pow(2)]) //> [32, 25]
System.print(1.5.pow(2)) //> 2.25
System.print(2.pow(40)) //> 1099511627776
