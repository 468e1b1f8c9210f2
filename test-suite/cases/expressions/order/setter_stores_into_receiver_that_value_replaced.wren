//@ rule: expressions.order.value-is-held, expressions.order.assignment
var node = [null]
var head = node
node[0] = node = ["tail"]
System.print(head) //> [[tail]]
System.print(node) //> [tail]
