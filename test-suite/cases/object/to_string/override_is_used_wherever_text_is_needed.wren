//@ rule: values.interpolation.result, system.text.to-string, list.to-string.format
class Note {
  construct new() {}
  toString { "C#" }
}
var note = Note.new()
System.print(note) //> C#
System.print("play %(note)") //> play C#
System.print([note, [note]]) //> [C#, [C#]]
