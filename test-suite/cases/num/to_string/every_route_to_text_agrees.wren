//@ rule: num.to-string.digits
var ratio = 2 / 3e7
System.print(ratio) //> 6.6666666666667e-08
System.print("%(ratio)") //> 6.6666666666667e-08
for (element in [ratio]) System.print(element) //> 6.6666666666667e-08
System.print({1: ratio}) //> {1: 6.6666666666667e-08}
