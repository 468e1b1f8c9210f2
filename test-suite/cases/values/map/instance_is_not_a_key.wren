//@ rule: values.map.key-kinds
class Mooring {
  construct new() {}
}
System.print({Mooring: 1}[Mooring]) //> 1
System.print({(Mooring.new()): 1}) //! runtime error: Key must be a value type.
