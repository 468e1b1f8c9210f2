//@ rule: class.object.instance-of-class, object.root.only-listed
class Mould {
  construct new() {}
}
System.print(Mould.name) //> Mould
Mould.new().name //! runtime error: Mould does not implement 'name'.
