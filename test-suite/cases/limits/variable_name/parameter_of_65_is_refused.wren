//@ rule: limits.variable-name.refused
Fn.new {|theQuickestRouteFromTheOldHarbourToTheLighthouseAtTheEndOfThePier| 1 } //! compile error
