//@ rule: variables.declare.other-forms, variables.shadow.inner
var Lamp = "outer"
{
  var before = 1
  class Lamp {}
  var after = 2
  System.print([before, Lamp, after]) //> [1, Lamp, 2]
}
System.print(Lamp) //> outer
