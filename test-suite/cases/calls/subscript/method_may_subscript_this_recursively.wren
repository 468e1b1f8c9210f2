//@ rule: calls.subscript.getter
class Triangle {
  construct new() {}
  [n] { n == 0 ? 0 : n + this[n - 1] }
}
var numbers = Triangle.new()
System.print(numbers[4]) //> 10
System.print(numbers[numbers[2]]) //> 6
