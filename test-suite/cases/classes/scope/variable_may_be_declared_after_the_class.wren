//@ rule: classes.scope.capitalized
class Almanac {
  static ends { [A, Z] }
}
var A = "January"
var Z = "December"
System.print(Almanac.ends) //> [January, December]
