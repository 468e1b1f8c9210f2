//@ rule: classes.static-field.shared
class Marks {
  construct new() {
    _x = "one"
    __x = "two"
    ___x = "three"
    __ = "bare"
  }
  all { [_x, __x, ___x, __] }
  static shared { [___x, __] }
}
System.print(Marks.new().all) //> [one, two, three, bare]
System.print(Marks.shared) //> [three, bare]
