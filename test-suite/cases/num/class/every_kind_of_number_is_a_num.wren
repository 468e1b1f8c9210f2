//@ rule: num.class.binary64, class.supertype.core
// Integers, fractions and the special values share one class.
for (value in [7, 0.25, -0, 1 / 0, 0 / 0]) System.write("%(value.type);")
System.print() //> Num;Num;Num;Num;Num;
System.print(Num.supertype) //> Object
