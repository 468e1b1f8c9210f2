//@ rule: calls.subscript.getter
class Mirror {
  construct new() {}
  [key] { key }
}
var mirror = Mirror.new()
System.print([mirror[-1], mirror[0.5], mirror[null], mirror[1..2].to, mirror[[3]]]) //> [-1, 0.5, null, 2, [3]]
