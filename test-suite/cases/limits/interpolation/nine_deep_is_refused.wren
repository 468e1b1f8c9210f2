//@ rule: limits.interpolation.refused
System.print("%("%("%("%("%("%("%("%("%(0)")")")")")")")")") //! compile error
