//@ rule: lexical.number.decimal
// In ASCII they stand on either side of the digits.
System.print({9:0}[9]) //> 0
System.print(90/9) //> 10
