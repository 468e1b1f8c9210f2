//@ rule: num.to-string.ties
System.print(200000000000025) //> 2.0000000000002e+14
System.print(-200000000000035) //> -2.0000000000004e+14
// This is exactly 4.76837158203125e-07.
System.print(1 / 2097152) //> 4.7683715820312e-07
