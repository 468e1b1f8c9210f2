//@ rule: classes.scope.no-enclosing-locals
var Unit = "module"
{
  var Unit = "block"
  class Ruler {
    static unit { Unit }
  }
  System.print(Ruler.unit) //> module
}
