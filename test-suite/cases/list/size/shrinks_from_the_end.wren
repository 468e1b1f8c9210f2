//@ rule: list.class.size, list.remove-at.result
var stack = (1..1000).toList
var wrong = 0
for (expected in 1000..4) {
  if (stack.removeAt(-1) != expected) wrong = wrong + 1
}
System.print(wrong) //> 0
System.print(stack) //> [1, 2, 3]
