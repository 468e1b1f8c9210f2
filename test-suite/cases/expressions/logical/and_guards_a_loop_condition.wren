//@ rule: expressions.logical.and
var digits = [3, 1, 4]
var i = 0
while (i < digits.count && digits[i] < 9) i = i + 1
System.print(i) //> 3
