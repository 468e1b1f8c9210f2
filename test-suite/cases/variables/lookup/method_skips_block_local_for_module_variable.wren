//@ rule: classes.scope.no-enclosing-locals
var Limit = "module"
{
  var Limit = "block"
  class Gate {
    static direct { Limit }
    static nested { Fn.new { Limit }.call() }
  }
  System.print([Gate.direct, Gate.nested, Limit]) //> [module, module, block]
}
