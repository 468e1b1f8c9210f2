//@ rule: attributes.runtime.stored
#!tag
class Note {}
System.print(Note.attributes == Note.attributes) //> true
System.print(Note.attributes.self == Note.attributes.self) //> true
