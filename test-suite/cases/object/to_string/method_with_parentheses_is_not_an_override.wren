//@ rule: object.to-string.override
class Note {
  construct new() {}
  toString() { "C#" }
}
System.print(Note.new()) //> instance of Note
