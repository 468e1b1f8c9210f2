//@ rule: expressions.order.value-is-held
var target = ["old"]
var original = target
target.add(target = ["new"])
System.print(original) //> [old, [new]]
System.print(target) //> [new]
