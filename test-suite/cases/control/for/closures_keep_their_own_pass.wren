//@ rule: control.for.variable-fresh
var getters = []
for (day in ["Mon", "Tue", "Wed"]) getters.add(Fn.new { day })
System.print(getters.map {|get| get.call() }.join(" ")) //> Mon Tue Wed
