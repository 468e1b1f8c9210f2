//@ rule: calls.subscript.getter
// A negative index has no special meaning to a user's subscript.
class Parrot {
  construct new() {}
  [word] { word }
}
var bird = Parrot.new()
System.print([bird[-1], bird[null], bird[1..2].to, bird[[3]]]) //> [-1, null, 2, [3]]
