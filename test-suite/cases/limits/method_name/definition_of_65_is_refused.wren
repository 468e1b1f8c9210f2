//@ rule: limits.method-name.refused
class Atlas {
  theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePier() {} //! compile error
}
