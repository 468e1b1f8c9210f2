//@ rule: variables.assign.read-order
var target = []
var original = target
target.add(target = "replaced")
System.print(original) //> [replaced]
System.print(target) //> replaced
