//@ rule: range.iterate.equal-bounds
System.print([4, 0, -4, 0.5].map {|n| (n..n).toList }.toList) //> [[4], [0], [-4], [0.5]]
