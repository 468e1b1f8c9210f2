//@ rule: num.range.inclusive, num.range.exclusive, num.to-string.special
var wide = (-1 / 0)..(1 / 0)
System.print([wide.from, wide.to]) //> [-infinity, infinity]
var odd = (-0)...(0 / 0)
System.print([odd.from, odd.to]) //> [-0, nan]
