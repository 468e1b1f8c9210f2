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
System.print(Dial.set()) //> 5
System.print(Dial.ends) //> [9, 1]
