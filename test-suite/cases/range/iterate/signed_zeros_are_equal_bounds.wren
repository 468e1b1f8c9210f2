//@ rule: range.iterate.equal-bounds, num.to-string.special
System.print([(0...-0).toList, (0..-0).toList, (-0..0).toList]) //> [[], [0], [-0]]
