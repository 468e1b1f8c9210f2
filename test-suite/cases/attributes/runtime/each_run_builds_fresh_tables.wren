//@ rule: attributes.runtime.stored
var declare = Fn.new {
  #!tag = original
  class Note {}
  return Note.attributes.self[null]["tag"]
}
declare.call().clear()
System.print(declare.call()) //> [original]
