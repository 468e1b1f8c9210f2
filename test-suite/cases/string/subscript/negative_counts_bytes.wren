//@ rule: string.subscript.negative
var price = "9€"
System.print([price[-4], price[-3]]) //> [9, €]
for (byte in price[-1].bytes) System.print(byte) //> 172
