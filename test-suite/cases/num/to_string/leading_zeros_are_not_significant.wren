//@ rule: num.to-string.digits, num.to-string.fixed
var share = 1 / 7000
System.print(share) //> 0.00014285714285714
System.print(share.toString.count) //> 19
