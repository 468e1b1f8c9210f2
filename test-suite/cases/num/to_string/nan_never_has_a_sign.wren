//@ rule: num.to-string.special
// One of the two has its sign bit set, whichever the processor makes.
var lost = 0 / 0
System.print(lost.toString + " " + (-lost).toString) //> nan nan
