//@ rule: expressions.order.call
class Mill {
  static grind(a, b, c) { System.print("body") }
}
System.print(Mill).grind(System.print(1), System.print(2), System.print(3))
//> Mill
//> 1
//> 2
//> 3
//> body
