//@ rule: system.print.result
var hold = ["tea"]
var result = System.print(hold) //> [tea]
System.print(Object.same(result, hold)) //> true
