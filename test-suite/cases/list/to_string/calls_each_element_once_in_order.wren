//@ rule: list.to-string.format
class Counter {
  construct new() {}
  toString { (__calls = (__calls || 0) + 1).toString }
}
var list = [Counter.new(), Counter.new()]
System.print(list.toString + list.toString) //> [1, 2][3, 4]
