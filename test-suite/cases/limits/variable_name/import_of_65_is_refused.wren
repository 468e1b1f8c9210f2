//@ rule: limits.variable-name.refused
import "./never_loaded" for theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePier //! compile error
