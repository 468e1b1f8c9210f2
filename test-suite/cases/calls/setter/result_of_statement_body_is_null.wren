//@ rule: calls.setter.result
class Note {
  construct new() {}
  text { _text }
  text=(value) {
    _text = value
  }
}
var first = Note.new()
var second = Note.new()
first.text = second.text = "hi"
System.print([first.text, second.text]) //> [null, hi]
