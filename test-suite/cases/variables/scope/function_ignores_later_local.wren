//@ rule: variables.scope.start
var wind = "north"
{
  var report = Fn.new { wind }
  var wind = "south"
  System.print(report.call()) //> north
}
