//@ rule: variables.scope.end
{
  var seat = "aisle"
  System.print(seat) //> aisle
}
{
  var seat = "window"
  System.print(seat) //> window
}
var seat = "roof"
System.print(seat) //> roof
