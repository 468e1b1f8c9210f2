//@ rule: num.class.binary64
// An implementation with machine integers must not wrap them.
System.print(2147483647 + 1) //> 2147483648
System.print(4294967295 + 1) //> 4294967296
System.print(-2147483648 - 1) //> -2147483649
System.print(65536 * 65536 * 256) //> 1099511627776
