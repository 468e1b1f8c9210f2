//@ rule: classes.static-field.shared
class Dial {
  static set() {
    __low = 1
    var middle = 5
    __high = 9
    return middle
  }
  static ends { [__high, __low] }
}
System.print([Dial.set(), Dial.ends]) //> [5, [9, 1]]
