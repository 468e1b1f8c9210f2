//@ rule: limits.variable-name.accepted
var theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePiA = 1
var theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePiB = 2
System.print(theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePiA) //> 1
System.print(theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePiB) //> 2
