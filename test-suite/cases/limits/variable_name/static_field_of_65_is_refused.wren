//@ rule: limits.variable-name.refused
class Chart {
  static route { __theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePi } //! compile error
}
