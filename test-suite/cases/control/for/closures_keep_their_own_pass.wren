//@ rule: control.for.variable-fresh
var getters = []
for (day in ["Mon", "Tue", "Wed"]) getters.add(Fn.new { day })
for (get in getters) System.print(get.call())
//> Mon
//> Tue
//> Wed
