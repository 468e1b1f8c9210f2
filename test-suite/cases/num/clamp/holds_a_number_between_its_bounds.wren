//@ rule: num.clamp.result
// Each bound is approached from both sides.
System.print((1..7).map {|n| n.clamp(3, 5) }.toList) //> [3, 3, 3, 4, 5, 5, 5]
System.print((-0.75).clamp(-0.5, 0.5)) //> -0.5
