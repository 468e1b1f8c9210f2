//@ rule: num.sign.zero
// Subtracting the truncated number would give 0 for all of them.
System.print([4, 0, 1e300].map {|whole| whole.fraction }.toList) //> [0, 0, 0]
System.print([-4, -0, -1e300].map {|whole| whole.fraction }.toList) //> [-0, -0, -0]
