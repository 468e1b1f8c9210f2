//@ rule: expressions.order.value-is-held
var target = []
var original = target
target.add(target = "replaced")
System.print(original) //> [replaced]
System.print(target) //> replaced
