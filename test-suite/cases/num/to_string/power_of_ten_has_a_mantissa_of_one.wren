//@ rule: num.to-string.digits
// No double is exactly one of these powers. Whether the nearest is above or below, the mantissa is 1 and never 10.
var odd = (5..307).where {|power|
  var text = "1e-" + (power < 10 ? "0" : "") + power.toString
  return Num.fromString(text).toString != text
}
System.print(odd.toList) //> []
System.print([-1e-299, 1e23, 1e300]) //> [-1e-299, 1e+23, 1e+300]
