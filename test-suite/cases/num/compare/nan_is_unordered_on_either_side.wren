//@ rule: num.compare.nan
var lost = 0 / 0
System.print([lost < 1, lost <= 1, lost > 1, lost >= 1]) //> [false, false, false, false]
System.print([1 < lost, 1 <= lost, 1 > lost, 1 >= lost]) //> [false, false, false, false]
System.print([lost <= lost, lost >= lost]) //> [false, false]
