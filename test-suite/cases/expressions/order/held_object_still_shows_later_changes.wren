//@ rule: expressions.order.value-is-held
// What is held is the reference, not a snapshot of the list.
var pile = [1]
System.print(pile + [pile.add(2)]) //> [1, 2, 2]
