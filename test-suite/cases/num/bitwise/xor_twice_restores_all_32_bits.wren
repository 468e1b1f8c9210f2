//@ rule: num.bitwise.xor
var mask = 0xffff0000
var hidden = 0x12345678 ^ mask
System.print(hidden) //> 3989526136
System.print(hidden ^ mask) //> 305419896
