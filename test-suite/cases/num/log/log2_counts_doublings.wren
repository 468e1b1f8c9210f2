//@ rule: num.log.binary
System.print([2.log2, 1024.log2, 0.125.log2]) //> [1, 10, -3]
System.print(Num.smallest.log2) //> -1022
System.print((10.log2 * 1e9).round) //> 3321928095
