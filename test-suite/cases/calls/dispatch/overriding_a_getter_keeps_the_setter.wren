//@ rule: classes.inheritance.override
class Field {
  text { _text }
  text=(value) { _text = value }
}
class Password is Field {
  construct new() {}
  text { "*" * super.text.count }
}
var entry = Password.new()
entry.text = "open"
System.print(entry.text) //> ****
