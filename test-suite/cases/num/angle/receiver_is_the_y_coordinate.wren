//@ rule: num.angle.quadrant
// Swapping the two gives the complementary angle.
System.print((2.atan(1) * 1e9).round) //> 1107148718
System.print((1.atan(2) * 1e9).round) //> 463647609
