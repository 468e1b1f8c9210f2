//@ rule: calls.named.result, calls.missing.error
class Brush {
  construct new() {}
  dip() {
    _wet = true
  }
}
System.print(Brush.new().dip()) //> null
Brush.new().dip().dip() //! runtime error: Null does not implement 'dip()'.
