//@ rule: limits.method-name.refused
class Atlas {
  open() { theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePier = 1 } //! compile error
}
