//@ rule: values.kind.shared
var stock = {"pears": 1}
var same = stock
same["pears"] = 9
System.print(stock["pears"]) //> 9
same = {}
System.print(stock.count) //> 1
