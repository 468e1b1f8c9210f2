//@ rule: list.class.size
var big = List.filled(65536, 0)
big.add("last")
System.print(big.count) //> 65537
System.print([big[0], big[65536], big[-65537]]) //> [0, last, 0]
