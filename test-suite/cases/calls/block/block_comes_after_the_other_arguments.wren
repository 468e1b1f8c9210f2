//@ rule: calls.block.last-argument
class Order {
  static of(a, b, c) { [a, b, c.call()] }
}
System.print(Order.of("x", "y") { "z" }) //> [x, y, z]
System.print([1, 2, 3].reduce(10) {|sum, n| sum + n }) //> 16
