//@ rule: num.bitwise.operand-type
// A one-letter string does not stand for its byte.
System.print(32 ^ "a".bytes[0]) //> 65
32 ^ "a" //! runtime error: Right operand must be a number.
