//@ rule: limits.variable-name.refused
{
  var theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePier //! compile error
}
