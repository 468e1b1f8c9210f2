//@ rule: variables.scope.lexical
var Unit = "metre"
class Ruler {
  static unit { Unit }
  static measure() {
    var Unit = "inch"
    return [Unit, unit]
  }
}
System.print(Ruler.measure()) //> [inch, metre]
