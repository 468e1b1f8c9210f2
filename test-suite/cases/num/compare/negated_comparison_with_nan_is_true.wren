//@ rule: num.compare.nan
// A compiler may not rewrite !(a < b) as a >= b.
var lost = 0 / 0
System.print(!(lost < 3)) //> true
if (lost < 3) {
  System.print("below")
} else if (lost >= 3) {
  System.print("not below")
} else {
  System.print("unordered") //> unordered
}
