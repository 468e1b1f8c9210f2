//@ rule: system.write.result
var chart = {}
System.print(Object.same(System.write(chart), chart)) //> {}true
