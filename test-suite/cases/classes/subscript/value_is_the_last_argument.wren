//@ rule: calls.subscript.setter, calls.subscript.arity
class Locker {
  construct new() {}
  [row]=(item) { [row, item] }
  [row, door]=(item) { [row, door, item] }
}
var locker = Locker.new()
System.print(locker[1] = "coat") //> [1, coat]
System.print(locker[1, 2] = "hat") //> [1, 2, hat]
