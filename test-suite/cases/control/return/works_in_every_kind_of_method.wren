//@ rule: control.return.value
class Kinds {
  static getter {
    return "getter"
  }
  static setter=(value) {
    return "setter"
  }
  static [index] {
    return "subscript"
  }
  static +(other) {
    return "operator"
  }
}
System.print([Kinds.getter, Kinds.setter = 1, Kinds[0], Kinds + 1]) //> [getter, setter, subscript, operator]
