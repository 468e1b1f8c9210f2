//@ rule: sequence.callback.checked-late, calls.named.core-null
var none = []
System.print([none.all(1), none.any("a"), none.count(null), none.each(true)]) //> [true, false, 0, null]
System.print(none.reduce("seed", 2)) //> seed
System.print(["only"].reduce(3)) //> only
System.print([none.map(4).toList, none.where(5).toList]) //> [[], []]
