//@ rule: limits.method-name.accepted
class Atlas {
  construct theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePiA(page) { System.print(page) }
}
Atlas.theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePiA(12) //> 12
