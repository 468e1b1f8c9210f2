//@ rule: limits.method-name.accepted
class Atlas {
  static theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePiA { "a" }
  static theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePiB { "b" }
}
System.print(Atlas.theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePiA) //> a
System.print(Atlas.theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePiB) //> b
