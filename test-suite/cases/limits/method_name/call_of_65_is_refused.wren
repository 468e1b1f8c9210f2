//@ rule: limits.method-name.refused
if (false) 1.theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePier //! compile error
