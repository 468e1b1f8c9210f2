//@ rule: limits.method-name.refused
class Atlas {
  construct theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePier() {} //! compile error
}
