//@ rule: limits.method-name.accepted
class Atlas {
  static theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePiA=(value) { System.print(value) }
}
Atlas.theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePiA = "set" //> set
