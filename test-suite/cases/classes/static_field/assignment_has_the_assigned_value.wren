//@ rule: classes.static-field.shared
class Pair {
  static fill(value) { __left = __right = value }
  static sum { __left + __right }
}
System.print(Pair.fill(4)) //> 4
System.print(Pair.sum) //> 8
