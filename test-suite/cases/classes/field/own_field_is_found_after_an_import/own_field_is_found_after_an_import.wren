//@ rule: classes.field.per-class, modules.block.local
// Each import is followed at once by something that depends on the superclass.
class Base {
  construct new() { _inherited = "inherited" }
  name { "base" }
}
class Derived is Base {
  construct new() {
    super()
    _own = "own"
  }
  name {
    import "./tools"
    var first = _own
    import "./tools" for Saw
    var second = _own
    import "./tools" for Plane, Rasp
    return [super.name, first, second, Saw, Plane, Rasp]
  }
}
System.print(Derived.new().name) //> [base, own, own, saw, plane, rasp]
