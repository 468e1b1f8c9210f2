//@ rule: range.bounds.nan
var nan = 0 / 0
for (range in [nan..3, 3..nan, nan..nan]) System.print([range.min, range.max])
//> [3, 3]
//> [3, 3]
//> [nan, nan]
