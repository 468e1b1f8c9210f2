//@ rule: modules.block.local
// The module runs in the middle of the constructor.
class Order {
  construct new(count) {
    _count = count
    import "./prices" for each
    _total = count * each
  }
  toString { "%(_count) for %(_total)" }
}
System.print(Order.new(3)) //> 3 for 21
