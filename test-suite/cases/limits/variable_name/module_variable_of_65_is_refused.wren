//@ rule: limits.variable-name.refused
var theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePier = 1 //! compile error
