//@ rule: calls.signature.kinds, object.to-string.default
class Note {
  construct new() {}
  toString() { "C#" }
}
System.print(Note.new()) //> instance of Note
