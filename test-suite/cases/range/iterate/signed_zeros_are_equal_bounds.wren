//@ rule: range.iterate.equal-bounds
System.print([(0...-0).toList, (0..-0).toList, (-0..0).toList]) //> [[], [0], [-0]]
