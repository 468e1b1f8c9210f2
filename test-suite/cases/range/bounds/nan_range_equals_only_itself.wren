//@ rule: range.bounds.nan
var nan = 0 / 0
var range = 1..nan
System.print([range == range, range == (1..nan), (nan..1) == (nan..1)]) //> [true, false, false]
