//@ rule: map.to-string.format
System.print({}.toString) //> {}
System.print({"knots": 12}.toString) //> {knots: 12}
