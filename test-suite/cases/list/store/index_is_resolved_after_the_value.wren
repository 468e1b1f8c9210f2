//@ rule: list.store.replaces
// Evaluating the right side makes the list longer.
var list = ["a"]
list[-1] = list.add("b") + "!"
list[2] = list.add("c") + "?"
System.print(list) //> [a, b!, c?]
