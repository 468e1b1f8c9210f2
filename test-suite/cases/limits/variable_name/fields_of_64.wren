//@ rule: limits.variable-name.accepted
class Chart {
  construct new() {
    _theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePA = 1
    _theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePB = 2
    __theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfTheP = 3
    System.print(_theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePA) //> 1
    System.print(__theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfTheP) //> 3
  }
}
Chart.new()
