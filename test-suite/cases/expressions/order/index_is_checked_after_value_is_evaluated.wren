//@ rule: expressions.order.assignment
// The value makes room for itself before the setter runs.
var slots = []
slots[0] = slots.add("x") + "y"
System.print(slots) //> [xy]
