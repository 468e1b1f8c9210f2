//@ rule: num.clamp.result, num.to-string.special
// The sign of a zero shows which of two equal numbers came back.
System.print([(-0).clamp(0, 1), 0.clamp(-0, 1)]) //> [-0, 0]
System.print([(-0).clamp(-1, 0), 0.clamp(-1, -0)]) //> [-0, 0]
