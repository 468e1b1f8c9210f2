//@ rule: attributes.runtime.signature-keys
class Table {
  #!lookup
  static [key]=(value) {}
}
System.print(Table.attributes.methods.keys.toList) //> [static [_]=(_)]
