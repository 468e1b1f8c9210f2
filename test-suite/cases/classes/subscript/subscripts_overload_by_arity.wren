//@ rule: calls.subscript.arity
class Atlas {
  construct new() {}
  [page] { "page %(page)" }
  [page, column, row] { "page %(page) at %(column)%(row)" }
}
var atlas = Atlas.new()
System.print(atlas[12]) //> page 12
System.print(atlas[12, "C", 4]) //> page 12 at C4
