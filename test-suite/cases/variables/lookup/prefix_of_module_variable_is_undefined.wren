//@ rule: lexical.name.case-sensitive, variables.lookup.undefined
var lantern = 1
System.print(lanter) //! compile error
