//@ rule: classes.scope.lowercase-outer-hidden
var season = "variable"
var Season = "capitalized variable"
class Almanac {
  static season { "getter" }
  static read() { [season, Season] }
}
System.print(Almanac.read()) //> [getter, capitalized variable]
