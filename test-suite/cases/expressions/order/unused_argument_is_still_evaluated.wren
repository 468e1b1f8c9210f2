//@ rule: expressions.order.call
class Bin {
  static drop(item) {}
}
var items = [1, 2]
Bin.drop(items.removeAt(0))
System.print(items) //> [2]
