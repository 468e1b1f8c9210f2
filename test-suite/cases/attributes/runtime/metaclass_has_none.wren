//@ rule: attributes.runtime.not-inherited
#!table
class Record {
  #!finder
  static find(id) {}
}
System.print(Record.type.attributes) //> null
