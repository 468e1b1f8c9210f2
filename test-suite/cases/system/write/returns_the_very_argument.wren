//@ rule: system.write.text
var chart = {}
System.print(Object.same(System.write(chart), chart)) //> {}true
