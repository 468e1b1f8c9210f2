//@ rule: num.log.binary
System.print([2.log2, 1024.log2, 0.125.log2]) //> [1, 10, -3]
System.print(0.5.pow(1000).log2) //> -1000
System.print((10.log2 * 1e9).round) //> 3321928095
