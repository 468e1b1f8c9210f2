//@ rule: classes.scope.implicit-this, classes.scope.capitalized
var a = "variable"
var z = "variable"
var A = "variable"
var Z = "variable"
class Letters {
  static a { "getter" }
  static z { "getter" }
  static A { "getter" }
  static Z { "getter" }
  static all { [a, z, A, Z] }
}
System.print(Letters.all) //> [getter, getter, variable, variable]
