//@ rule: variables.scope.own-initializer
var gear = 1
{
  var gear = (gear = 2) + 10
  System.print(gear) //> 12
}
System.print(gear) //> 2
