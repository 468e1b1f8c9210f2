//@ rule: calls.setter.call, calls.missing.error
class Shredder {
  construct new() {}
  page=(text) { System.print("gone") }
}
var shredder = Shredder.new()
shredder.page = "memo" //> gone
shredder.page //! runtime error: Shredder does not implement 'page'.
