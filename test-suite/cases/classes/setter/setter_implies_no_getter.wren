//@ rule: calls.setter.call, calls.missing.error
class Postbox {
  construct new() {}
  letter=(item) { "posted" }
}
var box = Postbox.new()
System.print(box.letter = "card") //> posted
box.letter //! runtime error: Postbox does not implement 'letter'.
