//@ rule: values.interpolation.result
var joined = "\xc3%("\xa5")"
System.print([joined, joined.count]) //> [å, 1]
