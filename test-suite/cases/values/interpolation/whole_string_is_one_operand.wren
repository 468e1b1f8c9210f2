//@ rule: values.interpolation.result
var n = 2
System.print("a%(n)b".count) //> 3
System.print("a%(n)" * 2) //> a2a2
System.print("x%(n)y"[1]) //> 2
