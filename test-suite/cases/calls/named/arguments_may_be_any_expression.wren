//@ rule: calls.named.arguments
class Echo {
  static back(a, b, c, d) { [a, b, c, d] }
}
System.print(Echo.back(null || 1, true ? 2 : 0, {"k": 3}["k"], [4, 5])) //> [1, 2, 3, [4, 5]]
