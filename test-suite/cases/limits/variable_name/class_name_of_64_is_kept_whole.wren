//@ rule: limits.variable-name.accepted
class TheQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePie {}
System.print(TheQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePie.name.count) //> 64
