//@ rule: num.to-string.digits
// Each pair lies on one side of a limit, and its second rounds across it.
System.print([99999999999999.4, 99999999999999.6]) //> [99999999999999, 1e+14]
System.print([9.9999999999999e-5, 9.99999999999999e-5]) //> [9.9999999999999e-05, 0.0001]
