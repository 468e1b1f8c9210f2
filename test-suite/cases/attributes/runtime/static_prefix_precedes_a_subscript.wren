//@ rule: attributes.runtime.signature-keys
class Table {
  #!lookup
  static [key]=(value) {}
}
for (key in Table.attributes.methods.keys) System.print(key) //> static [_]=(_)
