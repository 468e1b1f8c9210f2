//@ rule: calls.subscript.arity, calls.missing.error
// Both take two arguments, but the signatures differ.
class Locker {
  construct new() {}
  [row, door] { "read" }
}
System.print(Locker.new()[1, 2]) //> read
Locker.new()[1] = 2 //! runtime error: Locker does not implement '[_]=(_)'.
