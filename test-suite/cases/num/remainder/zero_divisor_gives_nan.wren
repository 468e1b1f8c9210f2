//@ rule: num.remainder.special
// Integer remainder would trap here.
System.print(8 % 0) //> nan
System.print([-8 % -0, 0 % 0]) //> [nan, nan]
