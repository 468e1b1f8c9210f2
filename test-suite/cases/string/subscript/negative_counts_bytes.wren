//@ rule: string.subscript.negative
var price = "9€"
System.print([price[-4], price[-3]]) //> [9, €]
System.print(price[-1].bytes.toList) //> [172]
