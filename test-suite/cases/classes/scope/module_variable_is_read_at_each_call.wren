//@ rule: classes.scope.capitalized
var Season = "spring"
class Almanac {
  static now { Season }
}
System.print(Almanac.now) //> spring
Season = "autumn"
System.print(Almanac.now) //> autumn
