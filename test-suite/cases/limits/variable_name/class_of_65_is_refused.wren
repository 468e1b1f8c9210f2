//@ rule: limits.variable-name.refused
class TheQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePier {} //! compile error
