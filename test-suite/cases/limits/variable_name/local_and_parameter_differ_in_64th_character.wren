//@ rule: limits.variable-name.accepted
Fn.new {|theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePiA|
  var theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePiB = "local"
  System.print(theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePiA) //> parameter
  Fn.new { System.print(theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePiB) }.call() //> local
}.call("parameter")
