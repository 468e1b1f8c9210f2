//@ rule: variables.lookup.exact, variables.lookup.undefined
var lantern = 1
System.print(lanter) //! compile error
