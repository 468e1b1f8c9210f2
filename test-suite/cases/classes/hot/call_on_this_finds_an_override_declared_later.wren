//@ rule: classes.inheritance.dynamic-dispatch, classes.super.lexical
// No class overrides `rate` while `fare` gets hot.
class Ferry {
  construct new() {}
  rate { 2 }
  fare(miles) { miles == 0 ? 0 : rate + fare(miles - 1) }
}
var ferry = Ferry.new()
for (i in 1..5000) ferry.fare(4)
class Express is Ferry {
  construct new() {}
  rate { super.rate * 10 }
  fare(miles) { super.fare(miles) + 1 }
}
System.print([Express.new().fare(4), ferry.fare(4)]) //> [85, 8]
