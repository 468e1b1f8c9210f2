//@ rule: calls.operator.left-receiver, calls.missing.error
class Left {
  construct new() {}
}
class Right {
  construct new() {}
  +(other) { "added" }
}
System.print(Right.new() + Left.new()) //> added
Left.new() + Right.new() //! runtime error: Left does not implement '+(_)'.
