//@ rule: attributes.runtime.stored
#!tag = old
class Note {}
Note.attributes.self[null]["tag"].add("new")
System.print(Note.attributes.self[null]["tag"]) //> [old, new]
