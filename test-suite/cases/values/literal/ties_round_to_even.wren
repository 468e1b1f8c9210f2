//@ rule: values.literal.rounding
// Above 2^53 only even integers exist.
var base = 9007199254740992
System.print(9007199254740991 - base) //> -1
System.print(9007199254740993 - base) //> 0
System.print(9007199254740995 - base) //> 4
