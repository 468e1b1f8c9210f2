//@ rule: object.to-string.default
class Tool {}
class Awl is Tool {
  construct new() {}
}
var text = Awl.new().toString
System.print([text, text.count]) //> [instance of Awl, 15]
