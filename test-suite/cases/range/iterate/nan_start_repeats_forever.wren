//@ rule: range.iterate.nan
var nan = 0 / 0
System.print([nan..5, nan...nan].map {|range| range.take(2).toList }.toList) //> [[nan, nan], [nan, nan]]
