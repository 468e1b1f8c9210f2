//@ rule: limits.variable-name.accepted
for (theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePiA in ["only"]) {
  System.print(theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePiA) //> only
}
