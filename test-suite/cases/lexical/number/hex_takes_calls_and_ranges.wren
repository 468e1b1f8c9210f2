//@ rule: lexical.number.hex, lexical.number.fraction
// The method's name begins with a hexadecimal digit.
System.print(0x10.abs) //> 16
System.print(0xa..0xc) //> 10..12
