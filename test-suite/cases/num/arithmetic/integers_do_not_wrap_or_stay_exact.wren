//@ rule: num.class.binary64, num.arithmetic.rounding, values.literal.rounding
// Other languages keep whole numbers in a type of their own, which overflows or has more digits.
var word = 2147483647
var wide = 4294967296
var safe = 9007199254740992
System.print(word + 1 == 2147483648) //> true
System.print(-word - 2 == -2147483649) //> true
System.print(word * word == 4611686014132420600) //> true
System.print(wide * wide == 18446744073709551616) //> true
System.print(wide * wide * -wide < -7e28) //> true
System.print(safe + 1 == safe) //> true
System.print(safe * 1024 + safe * 1024 > safe) //> true
System.print((-word - 1) / -1 == 2147483648) //> true
