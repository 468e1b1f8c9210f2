//@ rule: classes.scope.capitalized
var Max = "module"
class Range8 {
  static Max { 255 }
  static both { [this.Max, Max] }
}
System.print(Range8.both) //> [255, module]
