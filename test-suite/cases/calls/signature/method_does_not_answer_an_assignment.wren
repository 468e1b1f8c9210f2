//@ rule: calls.signature.kinds, calls.missing.error
class Winch {
  construct new() {}
  load(value) { value }
}
System.print(Winch.new().load(9)) //> 9
Winch.new().load = 9 //! runtime error: Winch does not implement 'load=(_)'.
